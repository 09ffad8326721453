import { checkLength } from '../environment.js';
import { illegalArgument, JavaException, quoted } from '../exception.js';
import { joinTexts } from '../text.js';
import { JavaObject } from '../values.js';
import type { Pattern } from './pattern.js';

export class Matcher extends JavaObject {
  readonly javaClass = 'java.util.regex.Matcher';
  private bounds: number[] | undefined;
  private nextStart = 0;

  constructor(
    readonly pattern: Pattern,
    private readonly text: string,
  ) {
    super();
  }

  matches(): boolean {
    return this.settle(this.pattern.matchWhole(this.text));
  }

  lookingAt(): boolean {
    return this.settle(this.pattern.search(this.text, 0, 0, 0));
  }

  find(from?: number): boolean {
    const previousEnd = from ?? this.bounds?.[1] ?? 0;
    return this.settle(this.pattern.search(this.text, from ?? this.nextStart, this.text.length, previousEnd));
  }

  boundsOf(group: number | string): [number, number] {
    if (this.bounds === undefined) throw new JavaException('IllegalStateException', 'No match found');
    const number = typeof group === 'string' ? (this.pattern.groupNames.get(group) ?? -1) : group;
    const [start, end] = [this.bounds[2 * number], this.bounds[2 * number + 1]];
    if (start === undefined || end === undefined)
      throw new JavaException('IndexOutOfBoundsException', `No group ${group}`);
    return [start, end];
  }

  group(group: number | string): string | null {
    const [start, end] = this.boundsOf(group);
    return start < 0 ? null : this.text.slice(start, end);
  }

  /** Replaces up to so many matches; `$1` and `${name}` in the replacement stand for groups. */
  replace(replacement: () => string, most = Infinity): string {
    let result = '';
    let rest = 0;
    for (let count = 0; count < most && this.find(count === 0 ? 0 : undefined); count++) {
      const [start, end] = this.boundsOf(0);
      result += this.text.slice(rest, start) + this.expand(replacement());
      checkLength(result.length);
      rest = end;
    }
    return result + this.text.slice(rest);
  }

  private expand(replacement: string): string {
    if (!/[\\$]/.test(replacement)) return replacement;
    const parts = replacement.matchAll(/\\([^])|\$\{(\w+)\}|\$(\d+)|([^\\$]+)|[^]/g);
    return joinTexts(parts, '', ([, escaped, name, digits, plain]) => {
      if (name !== undefined) return this.group(name) ?? '';
      if (digits !== undefined) return this.numberedGroup(digits);
      const literal = escaped ?? plain;
      if (literal === undefined) throw illegalArgument(`Illegal group reference in ${quoted(replacement)}`);
      return literal;
    });
  }

  /** Takes as many digits as still name a group. */
  private numberedGroup(digits: string): string {
    let length = 1;
    while (length < Math.min(digits.length, 5) && Number(digits.slice(0, length + 1)) <= this.pattern.groupCount)
      length++;
    return (this.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
  }

  private settle(bounds: number[] | undefined): boolean {
    const [start = 0, end = this.text.length + 1] = bounds ?? [];
    this.bounds = bounds;
    this.nextStart = end === start ? end + 1 : end;
    return bounds !== undefined;
  }
}
