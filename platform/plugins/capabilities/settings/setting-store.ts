import { Injectable } from '@nestjs/common';
import type { SettingValue } from '../../../../api/v1/index.js';
import { invalidFields } from '../../../http/index.js';
import { mustBe } from '../../../http/shapes/field.js';
import { Database } from '../../../persistence/database.js';
import type { Manifest } from '../../package/manifest.js';
import { undeclared } from '../undeclared.js';
import { SecretBox } from '../../../security/secret-box.js';
import { readSetting, SETTING_TYPES, type SettingType } from './setting-types.js';

type Kind = 'settings' | 'secrets';

/** New values by name. `null` removes one. */
export type SettingChanges = Partial<Record<Kind, Readonly<Record<string, unknown>>>>;

/** The operator's values. They are read afresh each time, so a change reaches every server at once. */
@Injectable()
export class SettingStore {
  constructor(
    private readonly box: SecretBox,
    private readonly database: Database,
  ) {}

  async setting(manifest: Manifest, name: string): Promise<SettingValue | null> {
    const { settings } = manifest.capabilities;
    const declared = Object.hasOwn(settings, name) ? settings[name] : undefined;
    if (!declared)
      throw undeclared(manifest.id, `read the setting '${name}'`, `settings: { ${name}: { type: string } }`);
    // A value that an upgrade has left of the wrong type counts as unset.
    const stored = await this.find(manifest.id, 'settings', name);
    return readSetting(declared.type, stored) ?? readSetting(declared.type, declared.default) ?? null;
  }

  async secret({ id, capabilities }: Manifest, name: string): Promise<string | null> {
    if (!Object.hasOwn(capabilities.secrets, name))
      throw undeclared(id, `read the secret '${name}'`, `secrets: [${name}]`);
    const sealed = await this.find(id, 'secrets', name);
    return sealed === undefined ? null : this.box.open(`${id}/${name}`, sealed);
  }

  /** For the operator: the settings with their values, and of the secrets only whether they are set. */
  async describe(manifest: Manifest) {
    const settings = [];
    for (const [name, { type, description }] of Object.entries(manifest.capabilities.settings)) {
      settings.push({ name, type, description, value: await this.setting(manifest, name) });
    }
    const secrets = [];
    for (const [name, description] of Object.entries(manifest.capabilities.secrets)) {
      secrets.push({ name, description, isSet: (await this.find(manifest.id, 'secrets', name)) !== undefined });
    }
    return { settings, secrets };
  }

  async change({ id, capabilities }: Manifest, changes: SettingChanges): Promise<void> {
    for (const [name, value] of Object.entries(changes.settings ?? {})) {
      const { type } = declarationOf(capabilities.settings, 'settings', name);
      await this.store(id, 'settings', name, value === null ? null : textOf(`settings.${name}`, type, value));
    }
    for (const [name, value] of Object.entries(changes.secrets ?? {})) {
      declarationOf(capabilities.secrets, 'secrets', name);
      const sealed = value === null ? null : this.box.seal(`${id}/${name}`, textOf(`secrets.${name}`, 'string', value));
      await this.store(id, 'secrets', name, sealed);
    }
  }

  private async find(pluginId: string, kind: Kind, name: string): Promise<string | undefined> {
    const select = 'SELECT value FROM plugins__setting WHERE plugin_id = $1 AND kind = $2 AND name = $3';
    return (await this.database.query<{ value: string }>(select, [pluginId, kind, name]))[0]?.value;
  }

  private async store(pluginId: string, kind: Kind, name: string, value: string | null): Promise<void> {
    const key = [pluginId, kind, name];
    if (value === null) {
      await this.database.query('DELETE FROM plugins__setting WHERE plugin_id = $1 AND kind = $2 AND name = $3', key);
      return;
    }
    await this.database.query(
      `INSERT INTO plugins__setting (plugin_id, kind, name, value) VALUES ($1, $2, $3, $4)
       ON CONFLICT (plugin_id, kind, name) DO UPDATE SET value = excluded.value`,
      [...key, value],
    );
  }
}

function declarationOf<Entry>(declared: Readonly<Record<string, Entry>>, kind: Kind, name: string): Entry {
  if (Object.hasOwn(declared, name)) return declared[name] as Entry;
  const message = `is not among the plug-in's ${kind}: [${Object.keys(declared).join(', ')}]`;
  throw invalidFields([{ field: `${kind}.${name}`, message }]);
}

function textOf(field: string, type: SettingType, given: unknown): string {
  const value = readSetting(type, given);
  if (value === undefined) throw invalidFields([{ field, message: mustBe(SETTING_TYPES[type]) }]);
  return String(value);
}
