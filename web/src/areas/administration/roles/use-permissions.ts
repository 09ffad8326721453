import { useTranslation } from 'react-i18next';
import { humanize, messageAmong } from '../../../i18n/labels.js';
import { useMetadata } from '../../../metadata/metadata.js';
import german from './descriptions/de.json';
import chinese from './descriptions/zh-CN.json';
import { EVERYTHING } from './use-roles.js';

/** Metadata has the English ones. These are apart from the catalogues, which every screen loads. */
const DESCRIPTIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = { de: german, 'zh-CN': chinese };

/** The first word of a key is its group, but for these. */
const GROUPS = Object.entries({
  sales: /^orders\.sales-/,
  purchasing: /^orders\.purchase-/,
  inventory: /^warehousing\./,
  workflows: /^workflow\./,
  administration: /^(identity|company|audit)\./,
  customization: /^(metadata|forms|i18n)\./,
  system: /^(plugins\.plugin|jobs|events|files)\./,
  custom: /^entities\./,
});

export interface DescribedPermission {
  readonly key: string;
  readonly description: string;
  readonly group: string;
}

/** By group. @param held A role keeps the permissions of a plug-in that is not running, which metadata then lacks. */
export function usePermissions(held: readonly string[]): DescribedPermission[] {
  const { t, i18n } = useTranslation();
  const { permissions } = useMetadata();
  const declared = permissions.map(({ key, description = key }) => ({
    key,
    description: (messageAmong(`permission.${key}`) ?? DESCRIPTIONS[i18n.language]?.[key] ?? description).replace(
      /\.$/,
      '',
    ),
  }));
  const orphans = held.filter((key) => key !== EVERYTHING && !permissions.some((known) => known.key === key));
  return [...declared, ...orphans.map((key) => ({ key, description: t('roles.orphan') }))]
    .map((permission) => ({ ...permission, group: groupOf(permission.key) }))
    .sort((one, other) => one.group.localeCompare(other.group, i18n.language));
}

function groupOf(key: string): string {
  const name = GROUPS.find(([, keys]) => keys.test(key))?.[0] ?? key.replace(/^plugins\./, '').replace(/\..*/, '');
  return messageAmong(`menu.section.${name}`) ?? humanize(name);
}
