import { compute } from '../compute.js';
import { URL_PARTS, type UrlParts } from './url-parts.js';
import { ON_CHANGE, REPLACE, URLSearchParams } from './url-search-params.js';

export class URL {
  #parts: UrlParts;
  readonly #searchParams: URLSearchParams;

  static {
    for (const part of URL_PARTS) {
      Object.defineProperty(this.prototype, part, {
        enumerable: true,
        get(this: URL) {
          return this.#parts[part];
        },
        set(this: URL, value: unknown) {
          this.#parts = compute('changeUrl', this.#parts.href, part, String(value));
          this.#searchParams[REPLACE](this.#parts.search);
        },
      });
    }
  }

  constructor(url: unknown, base?: unknown) {
    this.#parts = compute('parseUrl', String(url), base === undefined ? null : String(base));
    this.#searchParams = new URLSearchParams(this.#parts.search);
    this.#searchParams[ON_CHANGE] = (query) => (this.#parts = compute('changeUrl', this.#parts.href, 'search', query));
  }

  static parse(url: unknown, base?: unknown): URL | null {
    try {
      return new this(url, base);
    } catch {
      return null;
    }
  }

  static canParse(url: unknown, base?: unknown): boolean {
    return URL.parse(url, base) !== null;
  }

  get searchParams(): URLSearchParams {
    return this.#searchParams;
  }

  toString(): string {
    return this.#parts.href;
  }

  toJSON(): string {
    return this.#parts.href;
  }
}
