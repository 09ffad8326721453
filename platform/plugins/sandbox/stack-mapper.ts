import { SourceMap } from 'node:module';
import path from 'node:path';
import { toError } from '../guest/current-call.js';
import type { PackageFiles } from '../package/package-files.js';

const MAX_FRAMES = 20;
const FRAME = /^\s*at (?:(.{0,200}?) \()?([^()]{1,300}?):(\d+)(?::(\d+))?\)?$/;
const MAP_COMMENT = '//# sourceMappingURL=';
const INLINE_MAP = /^data:[^,]*;base64,/;

const places = new WeakMap<Error, { readonly frames: readonly string[]; readonly top: string | undefined }>();

/** An error's message, after the file and line of the plug-in's own source at which it arose, if it did. */
export function describeFailure(thrown: unknown): string {
  const error = toError(thrown);
  const place = places.get(error)?.top;
  return place ? `${place}: ${error.message}` : error.message;
}

/** Rewrites the guest's stack traces to show only the plug-in's frames, as its author wrote them. */
export class StackMapper {
  private sourceMap: SourceMap | null | undefined;

  constructor(
    private readonly main: string,
    private readonly source: string,
    private readonly files: PackageFiles,
  ) {}

  mend(error: Error): void {
    const frames = (error.stack ?? '')
      .split('\n')
      .map((line) => FRAME.exec(line))
      .filter((frame) => frame !== null && frame[2] === this.main)
      .slice(0, MAX_FRAMES)
      .map((frame) => ({ name: frame?.[1], place: this.originalPlace(Number(frame?.[3]), Number(frame?.[4] ?? 1)) }));
    places.set(error, {
      frames: frames.map(({ name = '<anonymous>', place }) => `    at ${name} (${place})`),
      top: frames[0]?.place,
    });
    this.copyPlace(error, error);
    if (error.cause instanceof Error) this.mend(error.cause);
  }

  /** Makes `target` point to where the guest's error arose. */
  copyPlace(guestError: Error, target: Error): Error {
    const place = places.get(guestError);
    if (!place) return target;
    places.set(target, place);
    target.stack = [`${target.name}: ${target.message}`, ...place.frames].join('\n');
    return target;
  }

  private originalPlace(line: number, column: number): string {
    if (this.sourceMap === undefined) this.sourceMap = this.readSourceMap();
    const entry = this.sourceMap?.findEntry(line - 1, column - 1);
    if (!entry || !('originalSource' in entry) || !entry.originalSource) return `${this.main}:${line}:${column}`;
    return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  }

  private readSourceMap(): SourceMap | null {
    const start = this.source.lastIndexOf(MAP_COMMENT);
    const url =
      start < 0 ? `${path.posix.basename(this.main)}.map` : this.source.slice(start + MAP_COMMENT.length).trim();
    const bytes = INLINE_MAP.test(url)
      ? Buffer.from(url.replace(INLINE_MAP, ''), 'base64')
      : this.files.get(path.posix.join(path.posix.dirname(this.main), url));
    try {
      return bytes ? new SourceMap(JSON.parse(new TextDecoder().decode(bytes))) : null;
    } catch {
      // A broken map must not hide the error being reported: the lines of the bundle are still of use.
      return null;
    }
  }
}
