import { digestOf } from './digest.js';
import { svgOf } from './drawing-to-svg.js';
import { orWarning } from './or-warning.js';
import { fileOfRaster, type PictureFile } from './picture-file.js';
import type { PlacedPicture } from './place-picture.js';
import { rasterize } from './rasterize.js';

/** What a document stores of one picture. */
export interface NewPicture {
  /** From 1. */
  readonly number: number;
  readonly file: PictureFile;
  /** A drawing's vectors, for programs that show them in place of the file. */
  readonly svg: string | undefined;
}

type ShownPicture = Pick<PlacedPicture, 'picture' | 'width' | 'height'>;

/** Hands each distinct picture of a document to `store` once, and keeps only what that returns, such as a path. */
export class PictureStore<Stored> {
  private readonly stored = new Map<string, Stored>();

  constructor(
    private readonly store: (picture: NewPicture) => Stored,
    private readonly warn: (message: string) => void,
  ) {}

  /** Nothing, and a warning, if the picture is damaged. */
  add(shown: ShownPicture): Stored | undefined {
    const { picture } = shown;
    const svg = picture.kind === 'drawing' ? orWarning(() => svgOf(picture, shown), this.warn) : undefined;
    const content = picture.kind === 'drawing' ? svg : picture.bytes;
    if (!content) return undefined;
    const digest = digestOf(content);
    if (!this.stored.has(digest)) {
      const file = orWarning(() => fileOf(shown), this.warn);
      if (file) this.stored.set(digest, this.store({ number: this.stored.size + 1, file, svg }));
    }
    return this.stored.get(digest);
  }
}

/** A PNG or JPEG of any picture. Throws if it is damaged. */
const fileOf = (shown: ShownPicture): PictureFile =>
  shown.picture.kind === 'raster' ? fileOfRaster(shown.picture) : rasterize(shown.picture, shown);
