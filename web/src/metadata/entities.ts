import { useMemo } from 'react';
import type { Row, Schemas } from '../api/client.js';
import { useMetadata } from './metadata.js';

export type Entity = Schemas['Entity'];

const PLUGIN = 'plugin:';

/** The fields by which people know a record, the best first. */
const KEY_FIELDS = ['code', 'number', 'username', 'name', 'title', 'itemCode', 'currencyCode'];
const NAME_FIELDS = ['name', 'displayName', 'partnerName'];

/** Every entity. One that a user defined is given the path and permissions that the server makes for it. */
export function useEntities(): Entity[] {
  const { entities } = useMetadata();
  return useMemo(() => entities.map((entity) => (entity.owner === 'user' ? withRoutes(entity) : entity)), [entities]);
}

export function useEntity(name: string | undefined): Entity | undefined {
  return useEntities().find((entity) => entity.name === name);
}

function withRoutes(entity: Entity): Entity {
  const { name } = entity;
  const access = { read: `entities.${name}.read`, update: `entities.${name}.update` };
  return { ...entity, path: `/entities/${name}`, access };
}

/** The API's path of the list. In a plug-in, the screen `/shop/presses` lists its endpoint `/presses`. */
export function endpointOf({ owner, path = '', endpoint }: Pick<Entity, 'owner' | 'path' | 'endpoint'>): string {
  if (!owner.startsWith(PLUGIN)) return endpoint ?? path;
  return `/plugins/${owner.slice(PLUGIN.length)}${endpoint ?? path.slice(path.lastIndexOf('/'))}`;
}

export function isSearchable({ owner, searchable }: Entity): boolean {
  return searchable ?? !owner.startsWith(PLUGIN);
}

export function recordPath({ path }: Pick<Entity, 'path'>, id: unknown): string {
  return `${path}/${encodeURIComponent(String(id))}`;
}

/** What tells a record from others, such as its code, and its name if it has one besides. */
export function recordNames(record: Row): string[] {
  const ext = (record.ext ?? {}) as Row;
  const firstOf = (names: string[]) => names.map((name) => record[name] ?? ext[name]).find(isText);
  const key = firstOf(KEY_FIELDS) ?? Object.values(ext).find(isText) ?? String(record.id).slice(0, 8);
  return [...new Set([key, firstOf(NAME_FIELDS) ?? key])];
}

export const recordCaption = (record: Row) => recordNames(record).join(' · ');

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
