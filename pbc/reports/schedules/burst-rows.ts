import { message, type FieldProblemInput } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { isMailAddress } from '../../../platform/mail/mailer.js';
import type { SelectedRows } from '../../../platform/jrxml/index.js';
import { bareName } from '../parameters/injected.js';
import type { Values } from '../parameters/parameter-reader.js';

/** One document of a burst. */
export interface BurstRow {
  readonly parameters: Values;
  readonly recordId?: string;
  readonly locale?: string;
  readonly label: string;
  readonly addresses: readonly string[];
  /** By bare name, for the mail's placeholders. */
  readonly columns: ReadonlyMap<string, string>;
  /** Why this document must not be made. */
  readonly problems: readonly FieldProblemInput[];
}

export interface BurstTarget {
  readonly parameterNames: readonly string[];
  readonly isMailed: boolean;
}

const RECORD_ID = 'recordId';

/** Columns are matched as SQL spells them: `partner_code` sets `partnerCode`. @throws ValidationError */
export function readBurstRows({ columns, rows }: SelectedRows, { parameterNames, isMailed }: BurstTarget): BurstRow[] {
  const bareColumns = columns.map(bareName);
  const names = [...parameterNames, RECORD_ID];
  const setNames = names.filter((name) => bareColumns.includes(bareName(name)));
  const refuse = (problem: FieldProblemInput['message']) => invalidFields([{ field: 'burst.query', message: problem }]);
  // Everyone would be sent the same document, with everyone's data in it.
  if (setNames.length === 0) throw refuse(message('reports.burst.sets-nothing', { names }));
  if (isMailed && !bareColumns.includes('email')) throw refuse(message('reports.burst.no-email'));

  return rows.map((row) => {
    const texts = new Map(bareColumns.map((column, index) => [column, String(row[index] ?? '')]));
    const textOf = (name: string) => texts.get(bareName(name)) ?? '';
    const valueOf = (name: string) => [name, row[bareColumns.indexOf(bareName(name))]] as const;
    const addresses = textOf('email')
      .split(/[,;]/)
      .map((address) => address.trim())
      .filter(Boolean);
    // An empty value would leave the parameter to its default, which may well be "everyone".
    const problems = setNames
      .filter((name) => textOf(name) === '')
      .map((field) => ({ field, message: message('http.field.required') }));
    if (isMailed && (addresses.length === 0 || !addresses.every(isMailAddress)))
      problems.push({
        field: 'email',
        message: message('http.field.must-be', { expected: message('records.expected.email') }),
      });
    return {
      parameters: Object.fromEntries(setNames.filter((name) => name !== RECORD_ID).map(valueOf)),
      recordId: textOf(RECORD_ID) || undefined,
      locale: textOf('locale') || undefined,
      label: (textOf('label') || setNames.map(textOf).join(' ')).slice(0, 200),
      addresses,
      columns: texts,
      problems,
    };
  });
}
