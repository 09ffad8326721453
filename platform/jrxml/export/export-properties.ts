import { InputError } from '../faults.js';
import type { Properties } from '../print/page.js';

export const EXPORT_PREFIX = 'net.sf.jasperreports.export.';

/** Reads `net.sf.jasperreports.export.*` properties by the rest of their name, such as `xls.one.page.per.sheet`. */
export class ExportProperties {
  constructor(private readonly properties: Properties = {}) {}

  /** As it is written, for a value in which spaces count. */
  verbatim(name: string): string | undefined {
    return this.properties[EXPORT_PREFIX + name];
  }

  /** A blank value is no value. */
  text(name: string): string | undefined {
    return this.verbatim(name)?.trim() || undefined;
  }

  /** As in Java, anything but `true` is false. */
  flag(name: string): boolean | undefined {
    const value = this.text(name);
    return value === undefined ? undefined : value.toLowerCase() === 'true';
  }

  number(name: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (!Number.isFinite(Number(value))) throw wrongProperty(name, 'a number', value);
    return Number(value);
  }

  /** In any letter case. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    if (choice === undefined) throw wrongProperty(name, `one of ${choices.join(', ')}`, value);
    return choice;
  }

  /** The properties whose names start so, each by the rest of its name. */
  startingWith(start: string): [rest: string, value: string][] {
    const prefix = EXPORT_PREFIX + start;
    return Object.entries(this.properties).flatMap(([name, value]): [string, string][] =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
    );
  }

  /** Warns of each property of a family, such as `pdf`, but the honoured ones. One of those may end in `*`. */
  warnOfIgnored(family: string, honoured: readonly string[], warn: (message: string) => void): void {
    for (const [rest] of this.startingWith(`${family}.`)) {
      const isHonoured = honoured.some((name) =>
        name.endsWith('*') ? rest.startsWith(name.slice(0, -1)) : rest === name,
      );
      if (!isHonoured) warn(`the property ${EXPORT_PREFIX}${family}.${rest} is ignored`);
    }
  }
}

export function wrongProperty(name: string, expected: string, value: string): InputError {
  return new InputError(`the property ${EXPORT_PREFIX}${name} must be ${expected}, not '${value.slice(0, 60)}'`);
}
