import type { Schemas } from '../../../api/client.js';
import { refreshDefinitions } from '../../../api/query-client.js';
import { reloadMessages } from '../../../i18n/language.js';

export type Plugin = Schemas['PluginView'];

export const STATE_COLOURS = { RUNNING: 'green', FAILED: 'red', DISABLED: 'gray', UNINSTALLED: 'gray' } as const;

export const pluginPath = (id: string) => `/plugins/${encodeURIComponent(id)}`;

/** A plug-in that starts or stops brings or takes its menus, fields, forms and messages. */
export async function withItsParts<Result>(change: Promise<Result>): Promise<Result> {
  const result = await change;
  await Promise.all([reloadMessages(), refreshDefinitions()]);
  return result;
}
