import { Injectable } from '@nestjs/common';
import { ConflictError, type HttpMethod, type Logger, type Registration } from '../../../api/v1/index.js';
import { OpenApiPaths } from '../../http/openapi/openapi-paths.js';
import type { GuestCallback } from '../seams/seam.js';

export interface Endpoint {
  readonly pluginId: string;
  readonly method: HttpMethod;
  readonly path: string;
  readonly permission: string;
  readonly summary: string | undefined;
  readonly handler: GuestCallback;
  readonly log: Logger;
}

interface Route {
  readonly endpoint: Endpoint;
  readonly segments: readonly string[];
  /** For each segment, its parameter's name, or nothing if it is literal. */
  readonly names: readonly (string | undefined)[];
}

const PARAMETER = /^\{([A-Za-z_][\w-]*)\}$/;
const LITERAL = /^(?!\.\.?$|:)[^{}?#*%\s\p{Cc}]+$/u;

/** The endpoints of all running plug-ins. */
@Injectable()
export class EndpointTable {
  private readonly routesByPlugin = new Map<string, Route[]>();

  constructor(openApi: OpenApiPaths) {
    openApi.contribute(() =>
      [...this.routesByPlugin.values()].flat().map(({ endpoint: { pluginId, method, permission, summary }, segments }) => {
        return { method, path: ['/plugins', pluginId, ...segments].join('/'), tag: pluginId, permission, summary };
      }),
    );
  }

  add(endpoint: Endpoint): Registration {
    const route = toRoute(endpoint);
    const routes = this.routesOf(endpoint.pluginId);
    const twin = routes.find((other) => shapeOf(other) === shapeOf(route))?.endpoint;
    if (twin) throw new ConflictError(`${endpoint.method} ${endpoint.path} is already registered, as ${twin.path}.`);

    const update = (changed: Route[]) => void this.routesByPlugin.set(endpoint.pluginId, changed);
    update([...routes, route].sort((left, right) => rankOf(left).localeCompare(rankOf(right))));
    return { close: () => update(this.routesOf(endpoint.pluginId).filter((other) => other !== route)) };
  }

  /** @param segments The decoded segments of the path below the plug-in's own. */
  match(pluginId: string, method: string, segments: readonly string[]) {
    const route = this.routesOf(pluginId).find(
      (candidate) =>
        candidate.endpoint.method === method &&
        candidate.segments.length === segments.length &&
        segments.every((segment, index) => (candidate.names[index] ? segment !== '' : segment === candidate.segments[index])),
    );
    if (!route) return undefined;
    const params = route.names.flatMap((name, index): [string, string][] => (name ? [[name, segments[index] ?? '']] : []));
    return { endpoint: route.endpoint, params: Object.fromEntries(params) };
  }

  private routesOf(pluginId: string): readonly Route[] {
    return this.routesByPlugin.get(pluginId) ?? [];
  }
}

function toRoute(endpoint: Endpoint): Route {
  const segments = endpoint.path.split('/').filter(Boolean);
  const names = segments.map((segment) => PARAMETER.exec(segment)?.[1]);
  const wrong = segments.find((segment, index) => (names[index] ? segments.indexOf(segment) < index : !LITERAL.test(segment)));
  if (wrong) {
    throw new TypeError(`In the path ${endpoint.path}, '${wrong}' must be plain text, or a {name} that is used once.`);
  }
  return { endpoint, segments, names };
}

function shapeOf({ endpoint, segments, names }: Route): string {
  return [endpoint.method, ...segments.map((segment, index) => (names[index] ? '{}' : segment))].join('/');
}

// At the first segment where two routes differ in kind, the literal one sorts first.
function rankOf({ names }: Route): string {
  return names.map((name) => (name ? '1' : '0')).join('');
}
