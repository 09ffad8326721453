import { builtInParameters } from '../../compile/built-in-names.js';
import type { Parameter } from '../../design/dataset.js';
import type { Dataset } from '../../design/report.js';
import { FillError } from '../../faults.js';
import { isCollection, itemsOf } from '../../java/collections.js';
import { convertInput, JavaException, toText, type TimeZone, type Value } from '../../java/index.js';
import { offsetText } from '../../java/time/civil.js';
import type { ParameterLookup } from '../query-settings.js';
import { bindValue } from './bind-value.js';
import { readClause, type ClauseValues, type Fragment } from './clauses.js';
import type { BoundValue, Statement } from './query-runner.js';
import { splitQuery, substitute, type QueryPiece } from './query-text.js';

export type QueryParameter = Pick<Parameter, 'name' | 'className' | 'nestedClassName'>;

export interface QueryScope {
  readonly declared: readonly QueryParameter[];
  readonly parameter: ParameterLookup;
  readonly properties: ReadonlyMap<string, string>;
  readonly timeZone: TimeZone;
}

/** What PostgreSQL's protocol can bind. */
const MAX_VALUES = 65_535;

export function parametersOf(dataset: Dataset): QueryParameter[] {
  return [...dataset.parameters, ...builtInParameters(dataset)];
}

export function findParameter(declared: readonly QueryParameter[], name: string): QueryParameter {
  const found = declared.find((parameter) => parameter.name === name);
  if (!found) throw new FillError(`the query names the parameter '${name.slice(0, 100)}', which is not declared`);
  return found;
}

/** A template's query with the text of each `$P!{}` in its place. */
export function expandQuery(query: string, scope: QueryScope): string {
  const values = new ParameterValues(scope);
  return substitute(query, (name) => values.text(name));
}

/** Turns an expanded query into SQL and the values to bind. */
export function buildStatement(query: string, scope: QueryScope): Statement {
  const values = new ParameterValues(scope);
  const texts = [''];
  const bound: BoundValue[] = [];
  for (const part of splitQuery(query).flatMap((piece) => fragmentOf(piece, values))) {
    if (typeof part === 'string') texts[bound.length] += part;
    else texts[bound.push(part)] = '';
  }
  if (bound.length > MAX_VALUES) throw new FillError(`a query can bind at most ${MAX_VALUES} values`);
  return { texts, values: bound, timeZone: postgresZone(scope.timeZone) };
}

function fragmentOf(piece: QueryPiece, values: ClauseValues): Fragment {
  if (typeof piece === 'string') return [piece];
  if ('parameter' in piece) return [values.one(piece.parameter)];
  const clause = readClause(piece.clause);
  return clause.kind.write(clause, values);
}

/** PostgreSQL knows regions by name, and reads an offset with the sign of POSIX, which is the reverse of Java's. */
function postgresZone(zone: TimeZone): string {
  const id = zone.toString();
  if (id.includes('/')) return id;
  const isNamed = /^[A-Z]{3}[A-Z\d]*$/.test(id) && id !== 'UTC';
  const region = isNamed ? new Intl.DateTimeFormat('en', { timeZone: id }).resolvedOptions().timeZone : undefined;
  return region ?? (zone.offsetAt(0) === 0 ? 'UTC' : `UTC${offsetText(-zone.offsetAt(0), ':')}`);
}

class ParameterValues implements ClauseValues {
  constructor(private readonly scope: QueryScope) {}

  text(name: string): string {
    return this.read(name, (value) => toText(value));
  }

  one(name: string): BoundValue {
    return this.read(name, (value, { className }) => bindValue(value, className, this.scope.timeZone));
  }

  many(name: string): BoundValue[] {
    const { timeZone } = this.scope;
    return this.read(name, (value, { nestedClassName }) => {
      if (value === null) return [];
      if (!isCollection(value)) throw new FillError('IN and NOTIN need a collection');
      // A render input gives the items by their shape, so dates and decimals are still text.
      const typed = (item: Value) => (nestedClassName ? convertInput(item, nestedClassName, timeZone) : item);
      return itemsOf(value).map((item) => bindValue(typed(item), nestedClassName, timeZone));
    });
  }

  property(name: string): string | undefined {
    return this.scope.properties.get(name);
  }

  private read<Result>(name: string, use: (value: Value, declaration: QueryParameter) => Result): Result {
    const declaration = findParameter(this.scope.declared, name);
    try {
      return use(this.scope.parameter(name) ?? null, declaration);
    } catch (error) {
      if (!(error instanceof FillError || error instanceof JavaException)) throw error;
      throw new FillError(`parameter '${name}': ${error.message}`);
    }
  }
}
