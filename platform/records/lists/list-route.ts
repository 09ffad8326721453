import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { listOf, oneOf, Optional, pageOf, text } from '../../http/index.js';
import { amendPolicy } from '../../http/routes/route-policy.js';
import { EXPORT_FORMATS, type ExportFormat } from '../../tables/export/export-table.js';
import { columnsOf, type ListDefinition } from './list-definition.js';

/** A list route's whole query string. */
export type ListRequest = Readonly<Record<string, string | readonly string[] | undefined>>;

/** A list handler's `ListRequest`, to pass to `Lists`. */
export const Listing = createParamDecorator(
  (_options: unknown, context) => context.switchToHttp().getRequest<FastifyRequest>().query,
);

/** The parameters that every list has, besides its filters and its paging. */
export class ListOptions {
  @Optional(text(), 'Words that must all occur, in any letter case.') search?: string;
  @Optional(text(), 'Fields, separated by commas. A leading - reverses one.') sort?: string;
  @Optional(oneOf(['json', ...EXPORT_FORMATS]), 'csv or xlsx gives all pages as one file.')
  format?: 'json' | ExportFormat;
}

/** In place of `@Describe`, for a route that answers with `Lists`. */
export function DescribeList<Row extends object>(
  summary: string,
  { shape }: Pick<ListDefinition<Row>, 'shape'>,
): MethodDecorator {
  class ListQuery extends ListOptions {}
  for (const { name, type } of columnsOf({ shape }).filter(({ kind }) => kind !== 'json')) {
    const filter =
      name === 'archived'
        ? Optional(oneOf(['false', 'true', 'all']), 'false if left out.')
        : Optional(listOf(type), `Any of these. ${name}.gt, .gte, .lt and .lte compare.`);
    filter(ListQuery.prototype, name);
  }
  return amendPolicy({ summary, answer: pageOf(shape), query: ListQuery });
}
