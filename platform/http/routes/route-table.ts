import { Injectable } from '@nestjs/common';
import type { RouteOptions } from 'fastify';
import type { Access, RoutePolicy } from './route-policy.js';

export const API_PREFIX = '/api/v1';

/** The only places where a route may do without a permission. */
const ALLOWED_AREAS: Partial<Record<Access['kind'], readonly string[]>> = {
  public: ['/auth/', '/_meta/'],
  'own-account': ['/auth/'],
};

export interface Route extends RoutePolicy {
  readonly method: string;
  /** As the router spells it: `/api/v1/identity/users/:id`. */
  readonly url: string;
  readonly access: Access;
}

/** Every route that the server answers. A route that does not say who may call it stops the start-up. */
@Injectable()
export class RouteTable {
  readonly routes: Route[] = [];

  add({ method, url, config }: RouteOptions): void {
    const { policy } = config ?? {};
    if (!policy?.access)
      throw new Error(`${String(method)} ${url} does not say who may call it: add @Requires(permission).`);
    const { access } = policy;
    if (access.kind === 'static-file' && (url.startsWith(API_PREFIX) || !/^(GET|HEAD)$/.test(String(method)))) {
      throw new Error(`${String(method)} ${url} needs a permission: a static file is only read, and outside the API.`);
    }
    const areas = ALLOWED_AREAS[access.kind];
    if (areas && !areas.some((area) => url.startsWith(API_PREFIX + area))) {
      throw new Error(
        `${String(method)} ${url} needs a permission: only routes under ${areas.join(' and ')} may be ${access.kind}.`,
      );
    }
    for (const each of [method].flat()) this.routes.push({ ...policy, access, method: each, url });
  }
}
