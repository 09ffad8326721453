import { LRUCache } from 'lru-cache';
import { toError } from '../guest/current-call.js';
import type { AllowedFunctions } from './allowed-functions.js';
import { QUERY_STATEMENTS } from './allowed-syntax.js';
import { findRefusal, type Policy } from './find-refusal.js';
import { toLiteral, type ParameterUse } from './literals.js';
import { joinAtParameters, splitAtParameters, type SplitStatement } from './named-parameters.js';
import { parseSql } from './parse-sql.js';
import { REFUSED, SqlError, SYNTAX_ERROR } from './sql-error.js';
import { fieldAt, namesIn, walk } from './syntax-tree.js';
import type { WalledStatement } from './wall.js';

interface ApprovedQuery extends SplitStatement {
  readonly uses: readonly ParameterUse[];
  readonly returnsRows: boolean;
}

export const MAX_SQL_LENGTH = 256 * 1024;
const MAX_BOUND_LENGTH = 64 * 1024 * 1024;
const CACHE_LIMITS = { max: 1000, maxSize: 4 * 1024 * 1024 };

/** Lets through the statements that one plug-in may run, with their parameters filled in. */
export class QueryGate {
  private readonly policy: Policy;
  private readonly verdicts = new LRUCache<string, ApprovedQuery | SqlError>({
    ...CACHE_LIMITS,
    sizeCalculation: (_verdict, sql) => sql.length + 1,
  });

  constructor(schema: string, functions: AllowedFunctions) {
    this.policy = { statements: QUERY_STATEMENTS, schema, functions };
  }

  async admit(sql: string, params: Readonly<Record<string, unknown>>): Promise<WalledStatement> {
    if (sql.length > MAX_SQL_LENGTH) {
      throw new SqlError(`A statement may be at most ${MAX_SQL_LENGTH / 1024} kB: pass data as parameters.`, REFUSED);
    }
    const verdict = this.verdicts.get(sql) ?? (await this.judge(sql));
    this.verdicts.set(sql, verdict);
    if (verdict instanceof SqlError) throw verdict;
    return { text: bind(verdict, params), returnsRows: verdict.returnsRows };
  }

  private async judge(sql: string): Promise<ApprovedQuery | SqlError> {
    const split = splitAtParameters(sql);
    const statements = await parseSql(joinAtParameters(split, (_name, index) => placeholder(index)));
    if (statements.length !== 1) return new SqlError('Give exactly one statement at a time.', REFUSED);
    const statement = statements[0]?.stmt;
    const refusal = findRefusal(statement, this.policy);
    if (refusal) return new SqlError(refusal, REFUSED);
    if (!parserAgrees(split, statement)) {
      return new SqlError('Write parameters as :name, apart from quotes and comments, and not as $1.', SYNTAX_ERROR);
    }
    const [type, fields] = Object.entries(statement ?? {})[0] ?? [];
    const returnsRows = type === 'SelectStmt' || fieldAt(fields, 'returningClause') !== undefined;
    return { ...split, uses: findUses(statement), returnsRows };
  }
}

// In parentheses like the literal that will replace it, so that both statements have the same structure.
function placeholder(index: number): string {
  return `($${index + 1})`;
}

/** Whether the parser found a parameter at each place where a value will be written, and at no other. */
function parserAgrees({ texts, names }: SplitStatement, statement: unknown): boolean {
  const found = new Set([...walk(statement)].filter(([key]) => key === 'ParamRef').map(([, node]) => node.location));
  let offset = 0;
  const isFound = (_name: string, index: number) => {
    const dollarSign = offset + Buffer.byteLength(texts[index] ?? '') + 1;
    offset = dollarSign - 1 + placeholder(index).length;
    return found.has(dollarSign);
  };
  return found.size === names.length && names.every(isFound);
}

function findUses(statement: unknown): ParameterUse[] {
  const uses: ParameterUse[] = [];
  const note = (node: unknown, use: ParameterUse) => {
    const number = fieldAt(node, 'ParamRef', 'number');
    if (typeof number === 'number') uses[number - 1] = use;
  };
  for (const [key, fields] of walk(statement)) {
    if (key === 'TypeCast') {
      const type = namesIn(fieldAt(fields, 'typeName', 'names')).at(-1);
      if (fieldAt(fields, 'typeName', 'arrayBounds')) note(fields.arg, 'array');
      else if (type === 'json' || type === 'jsonb') note(fields.arg, 'json');
    } else if (fields.kind === 'AEXPR_IN' && fieldAt(fields, 'rexpr', 'List', 'items', 'length') === 1) {
      note(fieldAt(fields, 'rexpr', 'List', 'items', 0), 'list');
    }
  }
  return uses;
}

function bind(query: ApprovedQuery, params: Readonly<Record<string, unknown>>): string {
  let length = 0;
  return joinAtParameters(query, (name, index) => {
    if (!Object.hasOwn(params, name)) throw new TypeError(`The statement uses :${name}, which has no value.`);
    try {
      const literal = toLiteral(params[name], query.uses[index] ?? 'value');
      length += literal.length;
      if (length <= MAX_BOUND_LENGTH) return literal;
      throw new RangeError(`With its values the statement is larger than ${MAX_BOUND_LENGTH / 2 ** 20} MB.`);
    } catch (error) {
      throw new TypeError(`Parameter :${name}: ${toError(error).message}`, { cause: error });
    }
  });
}
