import { USER, type Owned } from '../../metadata/metadata-registry.js';
import type { EntityEntry } from '../../metadata/sections.js';
import { isParameter, JSON_TYPE, type Operation } from './operations.js';

const PLUGIN = 'plugin:';

/** What an agent reads may have been written to mislead it, so it never gets to change who may do what. */
const READ_ONLY_OWNERS = ['core:identity'];

export const VERBS = ['find', 'get', 'create', 'update', 'delete'] as const;
export type Verb = (typeof VERBS)[number];

/** An entity, with the only routes that the record tools can reach through it. */
export interface RoutedEntity extends Owned<EntityEntry> {
  readonly verbs: Readonly<Record<Verb, Operation | undefined>>;
  readonly actionRoutes: ReadonlyMap<string, Operation>;
}

export function withRoutes(entity: Owned<EntityEntry>, operations: readonly Operation[]): RoutedEntity {
  const base = basePathOf(entity);
  const own = operations
    .filter(({ path }) => base !== undefined && `${path}/`.startsWith(`${base}/`))
    .filter(({ method }) => method === 'GET' || !READ_ONLY_OWNERS.includes(entity.owner))
    .filter(({ requestBody }) => !requestBody || JSON_TYPE in requestBody.content);
  const tailOf = ({ path }: Operation) =>
    path.slice(base?.length).replace(/[^/]+/g, (segment) => (isParameter(segment) ? '{}' : segment));
  const find = (method: string, tail: string) => own.find((each) => each.method === method && tailOf(each) === tail);
  const findChange = (tail: string) => find('PATCH', tail) ?? find('PUT', tail);

  // An entity with just one record, such as the company, has it at its base path.
  const isSingle = findChange('') !== undefined && !find('GET', '/{}');
  const record = isSingle ? '' : '/{}';
  const verbs = {
    find: isSingle ? undefined : find('GET', ''),
    get: find('GET', record),
    create: find('POST', ''),
    update: findChange(record),
    delete: find('DELETE', '/{}'),
  };
  const actions = own.flatMap((operation) => {
    const name = operation.method === 'POST' && /^\/\{\}\/([^/{]+)$/.exec(tailOf(operation))?.[1];
    return name ? [[name, operation] as const] : [];
  });
  return { ...entity, verbs, actionRoutes: new Map(actions) };
}

/** In a plug-in, the screen `/shop/presses` lists its endpoint `/presses`. */
function basePathOf({ owner, name, path, endpoint }: Owned<EntityEntry>): string | undefined {
  if (owner === USER) return `/entities/${name}`;
  if (!owner.startsWith(PLUGIN)) return endpoint ?? path;
  const tail = endpoint ?? (path && `/${path.slice(path.lastIndexOf('/') + 1)}`);
  return tail && `/plugins/${owner.slice(PLUGIN.length)}${tail}`;
}
