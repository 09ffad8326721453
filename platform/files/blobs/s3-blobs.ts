import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { S3, type CompletedPart } from '@aws-sdk/client-s3';
import { BLOB_ID, Blobs, type ListedBlob } from './blobs.js';
import type { Bucket } from './bucket-settings.js';
import { inParts } from './in-parts.js';
import { StorageFullError, StorageUnavailableError } from './storage-errors.js';

/** For an answer, retries included, and for each further piece of a download. */
const PATIENCE_MS = 10_000;
/** An upload gets more time by its size, as if the link were this slow. */
const SLOWEST_BYTES_PER_MS = 100;
/** Putting the parts together takes some stores minutes. */
const ASSEMBLY_MS_PER_PART = 100;
const INSUFFICIENT_STORAGE = 507;

interface ObjectName {
  readonly Bucket: string;
  readonly Key: string;
}

/** Blobs as the objects `<prefix><store id>/<blob id>` of an S3-compatible bucket. */
export class S3Blobs extends Blobs {
  readonly location: string;
  private readonly client: S3;
  private readonly bucket: string;
  private readonly folder: string;

  constructor({ name, endpoint, region, prefix, credentials }: Bucket, storeId: string) {
    super();
    this.location = `s3://${name}/${prefix}`;
    this.bucket = name;
    this.folder = `${prefix}${storeId}/`;
    // Its notice about later versions of itself would break into the log, and the operator can do nothing about it.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
    // A slow reader keeps its socket, so any limit on sockets would let a few of them hold up all the others.
    const agent = { keepAlive: true, maxSockets: Infinity };
    this.client = new S3({
      // With these given, the SDK asks no metadata service and heeds no other endpoint in the environment.
      endpoint,
      region,
      credentials,
      defaultsMode: 'standard',
      ignoreConfiguredEndpointUrls: true,
      forcePathStyle: endpoint !== undefined,
      // Many stores lack the SDK's own checksums. All of them check Content-MD5, and each read checks our SHA-256.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: { httpAgent: agent, httpsAgent: agent, connectionTimeout: PATIENCE_MS },
    });
  }

  async write(id: string, content: AsyncIterable<Uint8Array>): Promise<void> {
    const object = this.objectOf(id);
    const Parts: CompletedPart[] = [];
    let UploadId: string | undefined;
    try {
      for await (const { number: PartNumber, bytes, isLast } of inParts(content)) {
        const body = { ...object, Body: bytes, ContentMD5: createHash('md5').update(bytes).digest('base64') };
        const extraMs = bytes.length / SLOWEST_BYTES_PER_MS;
        if (isLast && PartNumber === 1) return void (await ask((limit) => this.client.putObject(body, limit), extraMs));
        UploadId ??= (await ask((limit) => this.client.createMultipartUpload(object, limit))).UploadId;
        const { ETag } = await ask(
          (limit) => this.client.uploadPart({ ...body, UploadId, PartNumber }, limit),
          extraMs,
        );
        Parts.push({ PartNumber, ETag });
      }
      const whole = { ...object, UploadId, MultipartUpload: { Parts } };
      await ask((limit) => this.client.completeMultipartUpload(whole, limit), Parts.length * ASSEMBLY_MS_PER_PART);
    } catch (error) {
      // If this fails too, the parts stay invisible until the bucket's lifecycle rule removes them.
      if (UploadId)
        await ask((limit) => this.client.abortMultipartUpload({ ...object, UploadId }, limit)).catch(ignore);
      throw error;
    }
  }

  async open(id: string): Promise<Readable | undefined> {
    const object = this.objectOf(id);
    const answer = await ask((limit) => this.client.getObject(object, limit).catch(ignoreMissing));
    return answer && watched(answer.Body as Readable);
  }

  async remove(id: string): Promise<void> {
    const object = this.objectOf(id);
    await ask((limit) => this.client.deleteObject(object, limit).catch(ignoreMissing));
  }

  async *list(): AsyncIterable<ListedBlob[]> {
    let ContinuationToken: string | undefined;
    do {
      const query = { Bucket: this.bucket, Prefix: this.folder, ContinuationToken };
      const page = await ask((limit) => this.client.listObjectsV2(query, limit));
      yield (page.Contents ?? [])
        .map(({ Key = '', LastModified }) => ({
          id: Key.slice(this.folder.length),
          writtenAt: () => Promise.resolve(LastModified),
        }))
        .filter(({ id }) => BLOB_ID.test(id));
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
  }

  private objectOf(id: string): ObjectName {
    if (!BLOB_ID.test(id)) throw new Error(`${JSON.stringify(id)} is not the id of a blob.`);
    return { Bucket: this.bucket, Key: this.folder + id };
  }
}

/** The limit ends with the answer's headers, and so does not cut a long download off. */
async function ask<Answer>(
  send: (limit: { abortSignal: AbortSignal }) => Promise<Answer>,
  extraMs = 0,
): Promise<Answer> {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), PATIENCE_MS + extraMs);
  try {
    return await send({ abortSignal: abort.signal });
  } catch (cause) {
    if ((cause as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode === INSUFFICIENT_STORAGE) {
      throw new StorageFullError('The file was not stored: the file store is full.', { cause });
    }
    throw new StorageUnavailableError(abort.signal.aborted ? noAnswer() : cause);
  } finally {
    clearTimeout(timer);
  }
}

/** Fails if the store falls silent. The clock runs only while the reader waits, so a slow reader is no failure. */
function watched(body: Readable): Readable {
  let timer: NodeJS.Timeout | undefined;
  const content = new Readable({
    read() {
      clearTimeout(timer);
      timer = setTimeout(() => body.destroy(noAnswer()), PATIENCE_MS);
      body.resume();
    },
    destroy(error, done) {
      clearTimeout(timer);
      body.destroy();
      done(error);
    },
  });
  const pass = (chunk: Buffer | null) => {
    clearTimeout(timer);
    if (!content.push(chunk)) body.pause();
  };
  body
    .pause()
    .on('data', pass)
    .on('end', () => pass(null));
  body.on('error', (cause) => content.destroy(new StorageUnavailableError(cause)));
  // The connection may break before the reader has begun, who then finds the stream destroyed with this error.
  return content.on('error', ignore);
}

const noAnswer = () => new Error('The store did not answer in time.');
const ignore = () => undefined;

function ignoreMissing(error: Error): undefined {
  if (error.name !== 'NoSuchKey') throw error;
}
