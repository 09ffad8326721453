/** A setting's value. One of the type `decimal` is a string. */
export type SettingValue = string | number | boolean;

/** What the operator has set for this plug-in. Each name must be listed under `capabilities.settings`. */
export interface PluginSettings {
  /** The value as it is now, or else its default, or else null. */
  get(name: string): Promise<SettingValue | null>;
}

/** Passwords and keys that the operator has set. Each name must be listed under `capabilities.secrets`. */
export interface PluginSecrets {
  /** Null if it is not set. The value is blanked out of the plug-in's log lines and errors. */
  get(name: string): Promise<string | null>;
}
