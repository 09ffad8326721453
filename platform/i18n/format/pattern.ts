import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

export const MAX_PATTERN_LENGTH = 4000;
const MAX_DEPTH = 5;
const MAX_PLACEHOLDERS = 100;

/** How a pattern uses an argument. */
export type ArgumentKind = 'text' | 'number' | 'date';

const KINDS: Partial<Record<TYPE, ArgumentKind>> = {
  [TYPE.argument]: 'text',
  [TYPE.select]: 'text',
  [TYPE.number]: 'number',
  [TYPE.plural]: 'number',
  [TYPE.date]: 'date',
  [TYPE.time]: 'date',
};

/** An ICU message that is known to be well formed and within the limits. */
export interface Pattern {
  readonly text: string;
  readonly argumentKinds: ReadonlyMap<string, ArgumentKind>;
  /** Each `{name, number}` that has no style, in order, with the offset of its closing brace. */
  readonly plainNumbers: readonly { readonly name: string; readonly end: number }[];
}

/** Its message completes "the message …". */
export class PatternFault extends Error {}

export function readPattern(text: string): Pattern {
  if (text.length > MAX_PATTERN_LENGTH) throw new PatternFault(`is longer than ${MAX_PATTERN_LENGTH} characters`);
  const placeholders = placeholdersIn(parseElements(text), 0);
  if (placeholders.length > MAX_PLACEHOLDERS) throw new PatternFault(`has more than ${MAX_PLACEHOLDERS} placeholders`);

  const argumentKinds = new Map<string, ArgumentKind>();
  const plainNumbers = [];
  for (const element of placeholders) {
    const kind = KINDS[element.type];
    if (!kind || !('value' in element)) continue;
    if (kind !== 'text' || !argumentKinds.has(element.value)) argumentKinds.set(element.value, kind);
    if (element.type === TYPE.number && !element.style && element.location) {
      plainNumbers.push({ name: element.value, end: element.location.end.offset - 1 });
    }
  }
  return { text, argumentKinds, plainNumbers: plainNumbers.sort((first, second) => first.end - second.end) };
}

function parseElements(text: string): MessageFormatElement[] {
  try {
    return parse(text, { ignoreTag: true, captureLocation: true });
  } catch (error) {
    const { message, location } = error as Error & Pick<MessageFormatElement, 'location'>;
    const cause = /^[A-Z_]+$/.test(message) ? message.toLowerCase().replaceAll('_', ' ') : message;
    const place = location ? ` at character ${location.start.offset + 1}` : '';
    throw new PatternFault(`is not valid ICU MessageFormat: ${cause}${place}`);
  }
}

function placeholdersIn(elements: readonly MessageFormatElement[], depth: number): MessageFormatElement[] {
  if (depth > MAX_DEPTH) throw new PatternFault(`nests plural and select more than ${MAX_DEPTH} deep`);
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal) return [];
    const branches = 'options' in element ? Object.values(element.options) : [];
    return [element, ...branches.flatMap(({ value }) => placeholdersIn(value, depth + 1))];
  });
}
