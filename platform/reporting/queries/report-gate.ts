import { Injectable, type OnModuleInit } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { sqlOf, type Statement } from '../../jrxml/data/sql/query-runner.js';
import { InstalledModules } from '../../module/erp-module.js';
import { Database } from '../../persistence/database.js';
import { AllowedFunctions } from '../../plugins/sql/allowed-functions.js';
import { findRefusal } from '../../plugins/sql/find-refusal.js';
import { quoteText } from '../../plugins/sql/literals.js';
import { REFUSED, SqlError } from '../../plugins/sql/sql-error.js';
import { inWords, namesIn, walk } from '../../plugins/sql/syntax-tree.js';
import { whyForeign, type ForeignQueryRules } from './foreign-queries.js';
import { nameOf, outlineOf, storedRelations, type QueryOutline } from './query-outline.js';
import type { SqlScope } from './sql-scope.js';

const READING = new Set(['SelectStmt']);
const WRITING = /^(Insert|Update|Delete|Merge)Stmt$/;
/** A number cast to one of these gives the name of whatever has that OID. */
const NAMING_TYPES = /^_?reg(class|type)$/;
const CACHE_LIMITS = { max: 1000, maxSize: 256 * 1024 };

/** The first wall around a report's SQL: only one SELECT passes, of allowed parts, on the relations of its scope. */
@Injectable()
export class ReportGate implements OnModuleInit {
  private functions!: AllowedFunctions;
  private readonly outlines = new LRUCache<string, QueryOutline>({
    ...CACHE_LIMITS,
    sizeCalculation: (_outline, sql) => sql.length + 1,
  });

  constructor(
    private readonly database: Database,
    private readonly modules: InstalledModules,
  ) {}

  // Not at first use: a render that asks for a verdict holds a thread, and so must not wait for a connection.
  async onModuleInit(): Promise<void> {
    this.functions = await AllowedFunctions.load(this.database);
  }

  /** Why a query is taken for another database's, if it is. */
  async declines(sql: string, rules: Pick<ForeignQueryRules, 'scope' | 'hasOwnRows'>): Promise<string | undefined> {
    const outline = await this.outline(sql).catch(() => undefined);
    const tablePrefixes = this.modules.all.map(({ name }) => `${name.replaceAll('-', '_')}__`);
    return whyForeign(sql, outline, { ...rules, functions: this.functions, tablePrefixes });
  }

  /** The statement with its values written in as literals, if it may run. @throws SqlError, ForbiddenError */
  async admit(statement: Statement, scope: SqlScope): Promise<string> {
    const outline = await this.outline(sqlOf(statement));
    const refusal = this.findRefusal(outline, scope);
    if (refusal) throw new SqlError(refusal, REFUSED);
    if (!parserAgrees(statement, outline))
      throw new SqlError('Write parameters as $P{name}, apart from quotes and comments, and not as $1.', REFUSED);
    for (const { name } of storedRelations(outline)) scope.authorize(name);
    return sqlOf(statement, ({ text }) => (text === null ? 'NULL' : quoteText(text)));
  }

  private findRefusal(outline: QueryOutline, scope: SqlScope): string | undefined {
    const [statement, ...others] = outline.statements;
    if (!statement || others.length > 0) return 'A query must be exactly one statement.';
    const { schema, contents } = scope;
    const outside = storedRelations(outline).find(
      (each) => (each.schema ?? schema) !== schema || !scope.has(each.name),
    );
    return (
      findWriting(statement) ??
      (outside && `${nameOf(outside)} is not among ${contents}.`) ??
      findRefusal(statement, { statements: READING, schema, functions: this.functions, author: 'report' }) ??
      findNamingType(statement)
    );
  }

  private async outline(sql: string): Promise<QueryOutline> {
    const outline = this.outlines.get(sql) ?? (await outlineOf(sql));
    this.outlines.set(sql, outline);
    return outline;
  }
}

function findWriting(statement: unknown): string | undefined {
  for (const [key] of walk(statement)) {
    if (WRITING.test(key)) return `A report only reads, so ${inWords(key)} is not allowed.`;
    if (key === 'LockingClause') return 'A report only reads, so it cannot lock rows.';
  }
  return undefined;
}

function findNamingType(statement: unknown): string | undefined {
  for (const [, fields] of walk(statement)) {
    const name = namesIn(fields.names ?? fields.funcname).at(-1) ?? '';
    if (NAMING_TYPES.test(name)) return `The type ${name} is not allowed in a report's SQL.`;
  }
  return undefined;
}

/** Whether the parser found a parameter at each place where a value will be written, and at no other. */
function parserAgrees(statement: Statement, { parameterOffsets }: QueryOutline): boolean {
  // PostgreSQL's text cannot hold U+0000, so it can mark the places.
  const [first = '', ...others] = sqlOf(statement, () => '\0').split('\0');
  let offset = Buffer.byteLength(first);
  const isFound = (text: string, index: number) => {
    const start = offset;
    offset += Buffer.byteLength(`$${index + 1}${text}`);
    return parameterOffsets.has(start);
  };
  const count = statement.values.length;
  return others.length === count && parameterOffsets.size === count && others.every(isFound);
}
