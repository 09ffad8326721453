import { Injectable } from '@nestjs/common';
import { toError } from '../guest/current-call.js';
import { unpackPackage } from '../package/load-package.js';
import { DiskPackages } from './disk-packages.js';
import { Installations } from './installations.js';
import { toOffer, UPLOAD, type Offer, type Problem } from './offer.js';
import { toSurvey, type Survey } from './survey.js';

/** Puts the packages on disk and those in the database together. */
@Injectable()
export class Surveyor {
  /** By checksum, so that each upload is fetched and unpacked once. */
  private uploads = new Map<string, Offer | Problem>();

  constructor(
    private readonly disk: DiskPackages,
    private readonly installations: Installations,
  ) {}

  async survey(): Promise<Survey> {
    const installations = await this.installations.all();
    const uploads = new Map<string, Offer | Problem>();
    for (const { id, uploadChecksum } of installations.values()) {
      if (uploadChecksum) uploads.set(uploadChecksum, this.uploads.get(uploadChecksum) ?? (await this.readUpload(id)));
    }
    this.uploads = uploads;
    const offers = [...uploads.values()].filter((upload) => 'manifest' in upload);
    const problems = [...uploads.values()].filter((upload) => 'error' in upload);
    return toSurvey([...this.disk.offers, ...offers], [...this.disk.problems, ...problems], installations);
  }

  private async readUpload(id: string): Promise<Offer | Problem> {
    const zip = await this.installations.readUpload(id);
    try {
      return toOffer(await unpackPackage(zip), UPLOAD);
    } catch (error) {
      return { ...UPLOAD, id, error: toError(error).message };
    }
  }
}
