import type { Location } from '../../compile/location.js';
import { FillError, ReportError, type Faults, type Place } from '../../faults.js';
import { probeImage } from '../../images/probe-image.js';
import type { Limits } from '../../limits.js';
import type { Resources } from '../../resources/resources.js';
import type { Typesetter } from '../../text/typesetter.js';
import type { Picture } from './picture.js';

const DATA_URL = /^data:[^,]*;base64,/;
/** Rows may each name a picture of their own, and those must not pile up. */
const MAX_REMEMBERED_NAMES = 200;

/** Reads the pictures of one render, each only once. */
export class PictureStore {
  private readonly byName = new Map<string, Picture>();
  private readonly byBytes = new WeakMap<Uint8Array, Picture>();

  constructor(
    private readonly resources: Resources,
    private readonly typesetter: Typesetter,
    private readonly faults: Faults,
    private readonly limits: Limits,
  ) {}

  find(location: Location, place: Place): Picture | Promise<Picture> {
    if (typeof location !== 'string') return this.byBytes.get(location) ?? this.decode(location, 'the image', place);
    const key = `${place.file}\n${location}`;
    return this.byName.get(key) ?? this.load(key, location, place);
  }

  private async load(key: string, location: string, place: Place): Promise<Picture> {
    const picture = DATA_URL.test(location)
      ? await this.decode(Buffer.from(location.replace(DATA_URL, ''), 'base64'), 'the image', place)
      : await this.decode((await this.resources.require(location, place)).bytes, `the image '${location}'`, place);
    if (this.byName.size >= MAX_REMEMBERED_NAMES) this.byName.delete(this.byName.keys().next().value!);
    this.byName.set(key, picture);
    return picture;
  }

  private async decode(bytes: Uint8Array, name: string, place: Place): Promise<Picture> {
    let picture: Picture | undefined;
    try {
      picture = probeImage(bytes, this.limits.imagePixels) ?? (await this.readSvg(bytes, place));
    } catch (error) {
      if (error instanceof ReportError || !(error instanceof Error)) throw error;
      throw new FillError(`${name} cannot be read: ${error.message}`, place, { cause: error });
    }
    if (!picture) throw new FillError(`${name} is not a PNG, JPEG, GIF, BMP or SVG file`, place);
    this.byBytes.set(bytes, picture);
    return picture;
  }

  private async readSvg(bytes: Uint8Array, place: Place): Promise<Picture | undefined> {
    const { readSvg } = await import('../../components/svg/index.js');
    const warn = (reason: string) => this.faults.warn('unsupported', reason, place);
    return readSvg(bytes, { typesetter: this.typesetter, limits: this.limits, warn });
  }
}
