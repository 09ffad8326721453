import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError, type HttpMethod, type Registration } from '../../../api/v1/index.js';
import { OpenApiPaths, type ContributedOperation } from '../../http/openapi/openapi-paths.js';
import type { GuestCallback, SeamPlugin } from '../seams/seam.js';

export interface Endpoint {
  readonly plugin: SeamPlugin;
  readonly method: HttpMethod;
  readonly path: string;
  readonly permission: string;
  readonly summary: string | undefined;
  readonly handler: GuestCallback;
}

interface Route {
  readonly endpoint: Endpoint;
  readonly segments: readonly string[];
  /** For each segment, its parameter's name, or nothing if it is literal. */
  readonly names: readonly (string | undefined)[];
}

// The empty segment before the first slash, then api, v1 and plugins.
const PREFIX_SEGMENTS = 4;
const PARAMETER = /^\{([A-Za-z_][\w-]*)\}$/;
const LITERAL = /^(?!\.\.?$|:)[^{}?#*%\s\p{Cc}]+$/u;

/** The endpoints of all running plug-ins. */
@Injectable()
export class EndpointTable {
  private readonly routesByPlugin = new Map<string, Route[]>();

  constructor(openApi: OpenApiPaths) {
    openApi.contribute(() => [...this.routesByPlugin.values()].flat().filter(isVisible).map(toOperation));
  }

  add(endpoint: Endpoint): Registration {
    const pluginId = endpoint.plugin.manifest.id;
    const route = toRoute(endpoint);
    const routes = this.routesOf(pluginId);
    const twin = routes.find(
      (other) => other.endpoint.plugin === endpoint.plugin && shapeOf(other) === shapeOf(route),
    )?.endpoint;
    if (twin) throw new ConflictError(`${endpoint.method} ${endpoint.path} is already registered, as ${twin.path}.`);

    const update = (changed: Route[]) => void this.routesByPlugin.set(pluginId, changed);
    update([...routes, route].sort((left, right) => rankOf(left).localeCompare(rankOf(right))));
    return { close: () => update(this.routesOf(pluginId).filter((other) => other !== route)) };
  }

  /** @throws NotFoundError if no endpoint answers the request. */
  match(request: { readonly method: string; readonly url: string }) {
    const [pluginId = '', ...segments] = segmentsOf(request.url);
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    const route = this.routesOf(pluginId).find(
      (candidate) =>
        candidate.endpoint.method === method &&
        candidate.segments.length === segments.length &&
        isVisible(candidate) &&
        segments.every((segment, index) =>
          candidate.names[index] ? segment !== '' : segment === candidate.segments[index],
        ),
    );
    if (!route)
      throw new NotFoundError(`No running plug-in '${pluginId}' has the endpoint ${method} /${segments.join('/')}.`);
    const params = route.names.flatMap((name, index): [string, string][] =>
      name ? [[name, segments[index] ?? '']] : [],
    );
    return { endpoint: route.endpoint, params: Object.fromEntries(params), lastSegment: segments.at(-1) ?? pluginId };
  }

  private routesOf(pluginId: string): readonly Route[] {
    return this.routesByPlugin.get(pluginId) ?? [];
  }
}

function isVisible({ endpoint }: Route): boolean {
  return endpoint.plugin.isVisible();
}

export function pluginIdOf(url: string): string {
  return segmentsOf(url)[0] ?? '';
}

// Split before it is decoded, so that an encoded slash stays inside its segment.
function segmentsOf(url: string): string[] {
  const [path = ''] = url.replace(/^https?:\/\/[^/]*/i, '').split('?', 1);
  return path.replace(/\/$/, '').split('/').slice(PREFIX_SEGMENTS).map(decodeURIComponent);
}

function toRoute(endpoint: Endpoint): Route {
  const segments = endpoint.path.split('/').filter(Boolean);
  const names = segments.map((segment) => PARAMETER.exec(segment)?.[1]);
  const wrong = segments.find((segment, index) =>
    names[index] ? segments.indexOf(segment) < index : !LITERAL.test(segment),
  );
  if (wrong) {
    throw new TypeError(`In the path ${endpoint.path}, '${wrong}' must be plain text, or a {name} that is used once.`);
  }
  return { endpoint, segments, names };
}

function toOperation({ endpoint: { plugin, method, permission, summary }, segments }: Route): ContributedOperation {
  const { id } = plugin.manifest;
  return { method, path: ['/plugins', id, ...segments].join('/'), tag: id, permission, summary };
}

function shapeOf({ endpoint, segments, names }: Route): string {
  return [endpoint.method, ...segments.map((segment, index) => (names[index] ? '{}' : segment))].join('/');
}

// At the first segment where two routes differ in kind, the literal one sorts first.
function rankOf({ names }: Route): string {
  return names.map((name) => (name ? '1' : '0')).join('');
}
