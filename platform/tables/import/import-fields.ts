import type { CustomField } from '../../../api/v1/index.js';
import { fieldsOf } from '../../http/shapes/field.js';
import { looseSpelling } from '../../jrxml/data/table/tidy-text.js';
import { customValueKindOf, valueKindOf, type ValueKind } from '../value-kind.js';
import type { ImportDefinition } from './import-definition.js';

/** Something that a column can be read into. */
export interface ImportField {
  /** Such as `salesPrice` or `ext.colour`. */
  readonly name: string;
  readonly kind: ValueKind;
  readonly isWhole: boolean;
  readonly isRequired: boolean;
  /** Its other names. */
  readonly headers: readonly string[];
  /** Values by their loose spellings. */
  readonly words: ReadonlyMap<string, string>;
  /** What an empty cell stands for. `undefined` says nothing about the field. */
  readonly empty: null | undefined | readonly [];
}

export function importFields<Row extends object>(
  definition: ImportDefinition<Row>,
  customFields: readonly CustomField[],
): ImportField[] {
  const own = [...fieldsOf(definition.shape)].filter(([name]) => name !== 'ext');
  return [
    ...own.map(([name, { type, presence }]): ImportField => ({
      name,
      isWhole: type.schema.type === 'integer',
      kind: valueKindOf(type),
      isRequired: presence === 'required',
      headers: definition.headers?.[name as keyof Row & string] ?? [],
      words: wordsOf((type.schema.enum as string[] | undefined) ?? [], definition.words?.[name as keyof Row & string]),
      empty: type.item ? [] : type.nullable ? null : undefined,
    })),
    ...customFields.map((field): ImportField => ({
      name: `ext.${field.key}`,
      kind: customValueKindOf(field),
      isWhole: field.type === 'integer',
      isRequired: false,
      headers: [field.key, ...Object.values(field.labels)],
      words: wordsOf(field.allowedValues ?? []),
      empty: null,
    })),
  ];
}

/** Where spelling tells two values apart, as with `A+` and `A-`, none is guessed at. */
function wordsOf(
  values: readonly string[],
  synonyms: Readonly<Record<string, readonly string[]>> = {},
): Map<string, string> {
  const plain = values.filter((value) => /^\p{L}[\p{L} _-]*\p{L}$/u.test(value));
  const words = new Map(plain.map((value) => [looseSpelling(value), value]));
  if (words.size < values.length) words.clear();
  for (const [value, others] of Object.entries(synonyms))
    for (const word of others) words.set(looseSpelling(word), value);
  return words;
}
