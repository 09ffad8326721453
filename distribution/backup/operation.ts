import type { Settings } from '../../platform/settings/settings.js';

/** What a backup or a restore is given. */
export interface Operation {
  readonly file: string;
  readonly settings: Settings;
  /** For what the operator should know, though the work goes on. */
  readonly warn: (text: string) => void;
}
