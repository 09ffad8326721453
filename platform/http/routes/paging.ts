import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Optional } from '../shapes/field.js';
import { integer } from '../shapes/field-types.js';
import { readQuery } from '../shapes/read-shape.js';
import type { AnswerHeaders } from './answer.js';

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 1000;

/** Which part of a list the caller wants. */
export interface PageRequest {
  readonly limit: number;
  readonly offset: number;
}

export class PageQuery {
  @Optional(integer({ min: 1 }), `Items in a page: ${DEFAULT_LIMIT} if left out, and never more than ${MAX_LIMIT}.`)
  limit?: number;

  @Optional(integer({ min: 0 }), 'Items to skip.')
  offset?: number;
}

/** A handler's `PageRequest` parameter, from `?limit=` and `?offset=`. */
export const Paging = createParamDecorator((options: { defaultLimit: number } | undefined, context): PageRequest => {
  const { query } = context.switchToHttp().getRequest<FastifyRequest>();
  return readPaging(query, options?.defaultLimit);
});

export function readPaging(query: unknown, defaultLimit = DEFAULT_LIMIT): PageRequest {
  const { limit = defaultLimit, offset = 0 } = readQuery(PageQuery, query);
  return { limit: Math.min(limit, MAX_LIMIT), offset };
}

/** Returned by a handler, it is sent as a bare array with `Link` and `X-Total-Count`. */
export class Page<Item> {
  constructor(
    readonly items: readonly Item[],
    readonly total: number,
    readonly request: PageRequest,
  ) {}

  /** A page of a list that is in memory. */
  static of<Item>(all: readonly Item[], request: PageRequest): Page<Item> {
    return new Page(all.slice(request.offset, request.offset + request.limit), all.length, request);
  }

  map<View>(toView: (item: Item) => View): Page<View> {
    return new Page(this.items.map(toView), this.total, this.request);
  }

  /** The links are relative, so that they hold behind any proxy and never repeat a forged `Host`. */
  headersFor(requestUrl: string): AnswerHeaders {
    const { limit, offset } = this.request;
    const last = Math.max(0, Math.ceil(this.total / limit) - 1) * limit;
    const offsets = {
      ...(offset + limit < this.total && { next: offset + limit }),
      ...(offset > 0 && { prev: Math.max(0, offset - limit) }),
      first: 0,
      last,
    };
    const url = new URL(requestUrl, 'http://localhost');
    url.searchParams.set('limit', String(limit));
    const links = Object.entries(offsets).map(([relation, start]) => {
      url.searchParams.set('offset', String(start));
      return `<${url.pathname}${url.search}>; rel="${relation}"`;
    });
    return { link: links.join(', '), 'x-total-count': String(this.total) };
  }
}
