import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import pg from 'pg';
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { ValidationError, type CustomField, type Ext, type FieldProblemInput } from '../../../api/v1/index.js';
import { readFieldValue } from '../../metadata/custom-field-values.js';
import { refuseFaults } from './merge-ext.js';

const MAX_VALUES = 100;
const OPERATORS = { eq: '=', gt: '>', gte: '>=', lt: '<', lte: '<=' };
const PARAMETER = /^ext\.(.*?)(?:\.(gte?|lte?))?$/s;

/** A request's whole query string. Only its `ext.*` parameters are read. */
export type ExtParameters = Readonly<Record<string, string | readonly string[] | undefined>>;

/** A list handler's `ExtParameters`, to pass to `CustomFields.filter`. */
export const ExtQuery = createParamDecorator(
  (_options: unknown, context) => context.switchToHttp().getRequest<FastifyRequest>().query,
);

interface Test {
  readonly field: CustomField;
  readonly operator: string;
  /** Any one of them may match. */
  readonly values: readonly Ext[string][];
}

type Bind = (value: string) => string;

/** `?ext.key=value` and `?ext.key.gte=value`, checked against the declared fields. Values travel as parameters. */
export class ExtFilter {
  private constructor(private readonly tests: readonly Test[]) {}

  static read(entity: string, fields: readonly CustomField[], query: ExtParameters): ExtFilter {
    const tests: Test[] = [];
    const problems: FieldProblemInput[] = [];
    const undeclared: string[] = [];
    for (const [name, given = []] of Object.entries(query)) {
      const [, key, comparison = 'eq'] = PARAMETER.exec(name) ?? [];
      const texts = [given].flat().filter((text) => text !== '');
      if (key === undefined || texts.length === 0) continue;
      const field = fields.find((candidate) => candidate.key === key);
      if (!field) {
        undeclared.push(key);
        continue;
      }
      const values: Ext[string][] = [];
      for (const reading of texts.map((text) => readFieldValue(field, text))) {
        if (reading.problem === undefined) values.push(reading.value);
        else problems.push({ field: name, message: reading.problem });
      }
      tests.push({ field, operator: OPERATORS[comparison as keyof typeof OPERATORS], values });
    }
    refuseFaults(entity, { problems, undeclared });
    if (tests.flatMap(({ values }) => values).length > MAX_VALUES) {
      throw new ValidationError(`A list can be filtered by at most ${MAX_VALUES} values of custom fields.`);
    }
    return new ExtFilter(tests);
  }

  /** A condition for plain SQL, `TRUE` if there is no filter. Its values are appended to `params`. */
  toSql(column: string, params: unknown[]): string {
    return this.condition(column, (value) => `$${params.push(value)}`);
  }

  /** Narrows a TypeORM query whose main entity has an `ext` column. */
  applyTo<Entity extends ObjectLiteral>(query: SelectQueryBuilder<Entity>): SelectQueryBuilder<Entity> {
    const values: string[] = [];
    const column = `${pg.escapeIdentifier(query.alias)}.ext`;
    const condition = this.condition(column, (value) => `:extFilter${values.push(value) - 1}`);
    return query.andWhere(condition, Object.fromEntries(values.map((value, index) => [`extFilter${index}`, value])));
  }

  private condition(column: string, bind: Bind): string {
    const anyOf = (test: Test) => test.values.map((value) => compare(column, test, value, bind)).join(' OR ');
    return this.tests.map((test) => `(${anyOf(test)})`).join(' AND ') || 'TRUE';
  }
}

/** The SQL for a field's value, in the type by which it sorts. */
export function extValueSql(column: string, field: CustomField): string {
  const text = `(${column} ->> ${pg.escapeLiteral(field.key)})`;
  // A value stored while the field had another type counts as missing, instead of failing the query.
  return isNumeric(field) ? `CASE WHEN ${text} ~ '^-?[0-9]+([.][0-9]+)?$' THEN CAST(${text} AS numeric) END` : text;
}

function compare(column: string, { field, operator }: Test, value: Ext[string], bind: Bind): string {
  // Containment can use a GIN index, but would tell the decimal "1.5" from "1.50".
  if (operator === '=' && field.type !== 'decimal') {
    return `${column} @> CAST(${bind(JSON.stringify({ [field.key]: value }))} AS jsonb)`;
  }
  return `${extValueSql(column, field)} ${operator} CAST(${bind(String(value))} AS ${isNumeric(field) ? 'numeric' : 'text'})`;
}

function isNumeric({ type }: CustomField): boolean {
  return type === 'integer' || type === 'decimal';
}
