import type { Settings } from '../../settings/settings.js';

export interface Bucket {
  readonly name: string;
  readonly endpoint: string | undefined;
  readonly region: string;
  /** Empty, or ends with a slash. */
  readonly prefix: string;
  readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
}

const BUCKET_NAME = /^[\w.-]{3,255}$/;
const PREFIX_SEGMENT = /^(?!\.+$)[\w!.*'()=-]{1,100}$/;

/**
 * Nothing, if the files are to be kept in the data folder.
 * @throws if the settings are half given: falling back to the disk would scatter the files over the servers.
 */
export function bucketOf(settings: Settings): Bucket | undefined {
  const { s3Bucket: name, s3Endpoint: endpoint, s3Region: region, s3Prefix } = settings;
  const { s3AccessKeyId: accessKeyId, s3SecretAccessKey: secretAccessKey } = settings;
  if (![name, endpoint, s3Prefix, accessKeyId, secretAccessKey].some(Boolean)) return undefined;
  if (!name) throw missing('VIBE_ERP_S3_BUCKET');
  if (!accessKeyId) throw missing('VIBE_ERP_S3_ACCESS_KEY_ID');
  if (!secretAccessKey) throw missing('VIBE_ERP_S3_SECRET_ACCESS_KEY');
  if (!BUCKET_NAME.test(name)) {
    throw new Error(`VIBE_ERP_S3_BUCKET must be a bucket's bare name, such as erp-files, not ${JSON.stringify(name)}.`);
  }
  return { name, endpoint, region, prefix: readPrefix(s3Prefix), credentials: { accessKeyId, secretAccessKey } };
}

function readPrefix(text: string): string {
  const segments = text.split('/').filter(Boolean);
  if (!segments.every((segment) => PREFIX_SEGMENT.test(segment))) {
    throw new Error(
      `VIBE_ERP_S3_PREFIX must be plain names joined by '/', such as erp/live, not ${JSON.stringify(text)}.`,
    );
  }
  return segments.map((segment) => `${segment}/`).join('');
}

function missing(variable: string): Error {
  return new Error(`${variable} is not set. Files in S3 need it; for files on disk, unset every VIBE_ERP_S3_ setting.`);
}
