import { anyObject, boolean, Field, instant, integer, listOf, oneOf, Optional, text } from '../../http/index.js';
import { SETTING_TYPE_NAMES } from '../capabilities/settings/setting-types.js';
import { ORIGINS } from '../lifecycle/offer.js';
import { STATES } from '../lifecycle/plugin-status.js';

const prose = text({ min: 0, max: 65_536 });
const count = integer({ min: 0, max: Number.MAX_SAFE_INTEGER });

class PackageView {
  @Field(text(), 'If the manifest could not be read, the same as source.') id!: string;
  @Optional(text()) version?: string;
  @Optional(text()) name?: string;
  @Optional(prose) description?: string;
  @Optional(anyObject(), 'Version ranges by plug-in id.') requires?: object;
  @Optional(listOf(prose), 'What it may do beyond its own tables, files and topics.') capabilities?: string[];
}

export class PluginView extends PackageView {
  @Optional(oneOf(ORIGINS)) origin?: string;
  @Optional(text(), 'The name of its folder or zip.') source?: string;
  @Field(oneOf(STATES)) state!: string;
  @Optional(prose, 'Why it, or a newer package of it on disk, does not run.') error?: string;
}

export class InstallQuery {
  @Optional(boolean(), 'Only show what would be installed.') dryRun?: boolean;
}

export class InstallView extends PackageView {
  @Optional(oneOf(STATES), 'Left out in a dry run.') state?: string;
  @Optional(text(), 'The version that was installed before.') replaces?: string;
  @Optional(listOf(prose), 'In a dry run: the capabilities that the installed version lacks.')
  newCapabilities?: string[];
  @Optional(listOf(text()), 'In a dry run: the files that would be applied.') migrations?: string[];
}

class PluginMessage {
  @Field(instant()) time!: string;
  @Field(prose) message!: string;
}

class PluginLogLine extends PluginMessage {
  @Field(oneOf(['debug', 'info', 'warn', 'error'])) level!: string;
  @Optional(text()) correlationId?: string;
}

class HandlerCalls {
  @Field(prose) handler!: string;
  @Field(count) count!: number;
  @Field(count) failures!: number;
  @Field(count) totalMs!: number;
  @Field(count) maxMs!: number;
}

export class PluginDetails extends PluginView {
  @Optional(PluginMessage) lastError?: PluginMessage;
  @Field(listOf(HandlerCalls), 'On this server, since it started.') calls!: HandlerCalls[];
  @Field(listOf(PluginLogLine), 'The last 200 lines on this server.') logs!: PluginLogLine[];
}

export class PurgeConfirmation {
  @Field(text(), 'From the list of what would be deleted.') confirmation!: string;
}

export class PurgeView extends PurgeConfirmation {
  @Field(listOf(anyObject()), 'Each with its name and number of rows.') tables!: object[];
  @Field(count) files!: number;
  @Field(listOf(anyObject()), 'Each with its entity, key and number of records.') customFields!: object[];
  @Field(anyObject(), 'Numbers of processes, jobs, schedules, subscriptions and settings.') others!: object;
}

export class PluginSettingChanges {
  @Optional(anyObject(), 'Values by name. null restores the default.') settings?: Record<string, unknown>;
  @Optional(anyObject(), 'Texts by name. null removes one.') secrets?: Record<string, unknown>;
}

class PluginSetting {
  @Field(text()) name!: string;
  @Field(oneOf(SETTING_TYPE_NAMES)) type!: string;
  @Optional(prose) description?: string;
  @Field({ expected: 'a value', schema: { type: ['string', 'integer', 'boolean', 'null'] }, accepts: () => true })
  value!: unknown;
}

class PluginSecret {
  @Field(text()) name!: string;
  @Field(prose) description!: string;
  @Field(boolean()) isSet!: boolean;
}

export class PluginSettingsView {
  @Field(listOf(PluginSetting)) settings!: PluginSetting[];
  @Field(listOf(PluginSecret)) secrets!: PluginSecret[];
}
