import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Describe, oneOf, Optional, pageOf, text } from '../../http/index.js';
import { EXPORT_FORMATS, type ExportFormat } from '../../tables/export/export-table.js';
import type { ListDefinition } from './list-definition.js';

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
  list: Pick<ListDefinition<Row>, 'shape'>,
): MethodDecorator {
  return Describe(summary, pageOf(list.shape));
}
