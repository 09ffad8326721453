import { FillError } from '../../faults.js';
import type { BoundValue } from './query-runner.js';

export type Fragment = readonly (string | BoundValue)[];

/** A `$X{NAME, column, parameter…}`. */
export interface Clause {
  readonly kind: ClauseKind;
  readonly column: string;
  readonly parameters: readonly string[];
}

export interface ClauseValues {
  one(parameter: string): BoundValue;
  many(parameter: string): BoundValue[];
  property(name: string): string | undefined;
}

interface ClauseKind {
  readonly parameterCount: number;
  write(clause: Clause, values: ClauseValues): Fragment;
}

const ALWAYS = ['0 = 0'];
const NEVER = ['0 = 1'];

const isGiven = (value: BoundValue) => value.text !== null;

function joined(conditions: readonly Fragment[], word: string): Fragment {
  return ['(', ...conditions.flatMap((condition, index) => (index > 0 ? [` ${word} `, ...condition] : condition)), ')'];
}

const equality = (operator: string, nullTest: string): ClauseKind => ({
  parameterCount: 1,
  write({ column, parameters }, values) {
    const value = values.one(parameters[0]!);
    return isGiven(value) ? [`${column} ${operator} `, value] : [`${column} ${nullTest}`];
  },
});

/** A null parameter leaves its side open. */
const bounds = (...operators: string[]): ClauseKind => ({
  parameterCount: operators.length,
  write({ column, parameters }, values) {
    const conditions = parameters.flatMap((parameter, index) => {
      const value = values.one(parameter);
      return isGiven(value) ? [[`${column} ${operators[index]} `, value]] : [];
    });
    return conditions.length === 0 ? ALWAYS : joined(conditions, 'AND');
  },
});

/** A null or empty list filters nothing, and a null in the list stands for SQL's null. */
const membership = (operator: string, nullTest: string, word: string): ClauseKind => ({
  parameterCount: 1,
  write({ column, parameters }, values) {
    const items = values.many(parameters[0]!);
    if (items.length === 0) {
      const setting = `net.sf.jasperreports.sql.clause.${operator.replace(' ', '').toLowerCase()}.novalues.result`;
      return values.property(setting)?.trim().toLowerCase() === 'false' ? NEVER : ALWAYS;
    }
    const given = items.filter(isGiven);
    const list = given.flatMap((item, index) => (index > 0 ? [', ', item] : [item]));
    const conditions: Fragment[] = given.length > 0 ? [[`${column} ${operator} (`, ...list, ')']] : [];
    if (given.length < items.length) conditions.push([`${column} ${nullTest}`]);
    return joined(conditions, word);
  },
});

const KINDS = new Map([
  ['IN', membership('IN', 'IS NULL', 'OR')],
  ['NOTIN', membership('NOT IN', 'IS NOT NULL', 'AND')],
  ['EQUAL', equality('=', 'IS NULL')],
  ['NOTEQUAL', equality('<>', 'IS NOT NULL')],
  ['LESS', bounds('<')],
  ['LESS]', bounds('<=')],
  ['GREATER', bounds('>')],
  ['[GREATER', bounds('>=')],
  ['BETWEEN', bounds('>', '<')],
  ['[BETWEEN', bounds('>=', '<')],
  ['BETWEEN]', bounds('>', '<=')],
  ['[BETWEEN]', bounds('>=', '<=')],
]);

export function readClause(words: readonly string[]): Clause {
  const [name = '', column, ...parameters] = words;
  const written = `$X{${words.join(', ').slice(0, 200)}}`;
  const kind = KINDS.get(name.toUpperCase());
  if (!kind) throw new FillError(`${written} is not a known clause; the clauses are ${[...KINDS.keys()].join(' ')}`);
  if (column && parameters.length === kind.parameterCount) return { kind, column, parameters };
  throw new FillError(
    `${written} needs a column and ${kind.parameterCount === 1 ? 'one parameter' : 'two parameters'}`,
  );
}
