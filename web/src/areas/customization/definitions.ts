import i18next from 'i18next';
import { refreshDefinitions } from '../../api/query-client.js';
import { entityLabel } from '../../i18n/labels.js';
import type { Entity } from '../../metadata/entities.js';
import type { Schema } from '../../metadata/schema.js';

export const USER = 'user';
export const PLUGIN = 'plugin:';

/** Waits for a change of what is defined, and for every screen and menu to know of it. */
export async function redefine<Result>(change: Promise<Result>): Promise<Result> {
  const result = await change;
  await refreshDefinitions();
  return result;
}

export function ownerLabel(owner: string): string {
  if (owner.startsWith(PLUGIN)) return i18next.t('custom.owner.plugin', { id: owner.slice(PLUGIN.length) });
  return i18next.t(owner === USER ? 'custom.owner.user' : 'custom.owner.core');
}

export function labelAmong(entities: readonly Entity[], name: string): string {
  return entityLabel(entities.find((entity) => entity.name === name) ?? { name });
}

export function choiceOf(entities: readonly Entity[]): Schema {
  const choices = entities.map((entity) => ({ const: entity.name, title: entityLabel(entity) }));
  return {
    type: 'string',
    oneOf: choices.sort((one, other) => one.title.localeCompare(other.title, i18next.language)),
  };
}

/** "Delivery window (days)" gives `delivery_window_days`. */
export function keyFrom(label = ''): string {
  return (label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('_').replace(/^\P{L}+/u, '');
}
