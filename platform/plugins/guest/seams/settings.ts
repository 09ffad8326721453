import type { PluginSecrets, PluginSettings } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const settings: PluginSettings = { get: (name) => callHost('settings.get', { name }) };

export const secrets: PluginSecrets = { get: (name) => callHost('secrets.get', { name }) };
