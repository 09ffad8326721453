import { wording } from '../../api/v1/wording.js';
import type { ErpModule } from '../module/erp-module.js';
import { bundleFilesOf } from './bundles/read-bundles.js';
import { Messages } from './messages.js';

/** Reads the modules' bundles. From now on, each error made from a message in this process has its English text. */
export function loadCoreMessages(modules: readonly Pick<ErpModule, 'name' | 'folder'>[]): Messages {
  const messages = new Messages(modules.flatMap(bundleFilesOf));
  wording.inEnglish = (message) => messages.inEnglish(message);
  return messages;
}
