import { Injectable } from '@nestjs/common';
import { NotFoundError } from '../../../api/v1/index.js';
import { describeContribution, describeRoute, type Operation as Described } from '../../http/openapi/describe-route.js';
import { OpenApiPaths } from '../../http/openapi/openapi-paths.js';
import { Schemas } from '../../http/openapi/schemas.js';
import { API_PREFIX, RouteTable } from '../../http/routes/route-table.js';
import type { JsonSchema } from '../../http/shapes/field.js';
import { hasPermission } from '../../security/permission-check.js';

export const JSON_TYPE = 'application/json';

type Content = Readonly<Record<string, { readonly schema: JsonSchema } | undefined>>;

export interface Parameter {
  readonly name?: string;
  readonly in?: string;
  readonly description?: string;
  readonly schema?: JsonSchema;
}

/** A route that a permission guards, as the OpenAPI document describes it. */
export interface Operation {
  readonly method: string;
  /** Below `/api/v1`, with parameters in braces. */
  readonly path: string;
  readonly 'x-permission': string;
  readonly summary?: string;
  readonly parameters: readonly Parameter[];
  readonly requestBody?: { readonly content: Content };
  readonly responses: Readonly<Record<string, { readonly content?: Content }>>;
}

export const mayCall = (operation: Operation | undefined): operation is Operation =>
  operation !== undefined && hasPermission(operation['x-permission']);

export const isParameter = (segment: string) => segment.startsWith('{');

/** The routes that tools can reach. Those that need no permission, such as all under `auth/`, are not among them. */
@Injectable()
export class Operations {
  private readonly schemas = new Schemas();
  private builtIn: readonly Operation[] | undefined;

  constructor(
    private readonly routeTable: RouteTable,
    private readonly contributions: OpenApiPaths,
  ) {}

  all(): Operation[] {
    const contributed = this.contributions.operations().map(describeContribution);
    return [...this.allBuiltIn(), ...contributed.map(flatten)];
  }

  findBuiltIn(method: string, path: string): Operation | undefined {
    return this.allBuiltIn().find((operation) => operation.method === method && operation.path === path);
  }

  /**
   * The operation's path, with `id` as its parameter.
   * @throws NotFoundError if the router would give that path to another route, as it would for the id `import`.
   */
  pathFor(operation: Operation, id = ''): string {
    const segments = operation.path.split('/').map((segment) => (isParameter(segment) ? id : segment));
    if (this.all().some((other) => goesBefore(other, operation) && fits(other, segments))) {
      throw new NotFoundError(`There is no record with the id '${id}'.`);
    }
    return segments.map((segment) => encodeURIComponent(Buffer.from(segment).toString())).join('/');
  }

  /** The schema with each reference replaced by what it names, since an agent cannot look one up. */
  inline(schema: unknown, enclosing: readonly string[] = []): unknown {
    if (typeof schema !== 'object' || schema === null) return schema;
    if (Array.isArray(schema)) return schema.map((item) => this.inline(item, enclosing));
    const { $ref, ...own } = schema as JsonSchema;
    const name = typeof $ref === 'string' ? $ref.slice($ref.lastIndexOf('/') + 1) : '';
    const named = enclosing.includes(name) ? undefined : this.schemas.components[name];
    const entries = Object.entries({ ...named, ...own });
    return Object.fromEntries(entries.map(([key, value]) => [key, this.inline(value, [...enclosing, name])]));
  }

  private allBuiltIn(): readonly Operation[] {
    return (this.builtIn ??= this.routeTable.routes
      .filter(({ method, access }) => method !== 'HEAD' && access.kind === 'permission')
      .map((route) => flatten(describeRoute(route, this.schemas))));
  }
}

function flatten({ method, path, description }: Described): Operation {
  return { ...(description as Operation), method, path: path.slice(API_PREFIX.length) };
}

/** At the first place where two routes differ, a literal segment beats a parameter. */
function goesBefore(first: Operation, second: Operation): boolean {
  return first.method === second.method && rankOf(first) < rankOf(second);
}

function rankOf({ path }: Operation): string {
  return path.replace(/[^/]+/g, (segment) => (isParameter(segment) ? '1' : '0'));
}

function fits({ path }: Operation, segments: readonly string[]): boolean {
  const pattern = path.split('/');
  return (
    pattern.length === segments.length &&
    pattern.every((segment, index) => isParameter(segment) || segment === segments[index])
  );
}
