import { useTranslation } from 'react-i18next';
import { useCan } from '../account/account.js';
import { AREAS } from '../frame/areas.js';
import { messageAmong } from '../i18n/labels.js';
import { useEntities } from './entities.js';
import { useMetadata } from './metadata.js';

export interface MenuEntry {
  readonly path: string;
  readonly label: string;
  readonly owner: string;
  readonly permission?: string;
  /** As metadata spells it. */
  readonly section?: string;
  readonly sectionLabel?: string;
}

export interface MenuSection {
  readonly name: string;
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}

/** Daily work comes first and setting up last. `*` stands for every other section, such as a plug-in's. */
const SECTION_ORDER = [
  ...['Sales', 'Purchasing', 'Inventory', 'Production', 'Quality', 'Finance', 'Catalog', 'Partners'],
  ...['*', 'Custom', 'Reports', 'Workflows', 'Administration', 'Customization', 'System'],
];
const LAST = 10_000;

const rankOf = (section: string) => SECTION_ORDER.indexOf(SECTION_ORDER.includes(section) ? section : '*');

/** All entries, translated and in order, whether or not the user may open them. */
export function useAllMenus(): MenuEntry[] {
  const { t } = useTranslation();
  const entities = useEntities();
  const ofAreas = AREAS.flatMap(({ menus = [] }) => menus).map((menu) => ({ ...menu, label: menu.path, owner: 'web' }));
  const declared = [...useMetadata().menus, ...ofAreas].map((menu) => ({
    ...menu,
    path: menu.path.replace(/^\/?/, '/'),
  }));
  const entries = [...new Map(declared.map((menu) => [menu.path, menu])).values()]
    .sort((one, other) => (one.order ?? LAST) - (other.order ?? LAST))
    .map(({ path, label, owner, section, permission }) => ({
      path,
      owner,
      section,
      permission: permission ?? entities.find((entity) => entity.path === path)?.access?.read,
      label: messageAmong(`menu${path.replaceAll('/', '.')}`) ?? label,
      sectionLabel: section && (messageAmong(`menu.section.${section.toLowerCase().replaceAll(' ', '-')}`) ?? section),
    }));
  return [{ path: '/', label: t('menu.home'), owner: 'web' }, ...entries.filter(({ path }) => path !== '/')];
}

export function useMenus(): MenuEntry[] {
  const can = useCan();
  return useAllMenus().filter(({ permission }) => can(permission));
}

export function sectionsOf(menus: readonly MenuEntry[]): MenuSection[] {
  const names = [...new Set(menus.flatMap(({ section }) => section || []))];
  return names
    .sort((one, other) => rankOf(one) - rankOf(other))
    .map((name) => {
      const entries = menus.filter(({ section }) => section === name);
      return { name, label: entries[0]?.sectionLabel ?? name, entries };
    });
}

/** The one whose path is the longest start of this address. */
export function menuAt<Entry extends { readonly path: string }>(menus: readonly Entry[], pathname: string) {
  const candidates = menus.filter(({ path }) => pathname === path || pathname.startsWith(`${path}/`));
  return candidates.sort((one, other) => other.path.length - one.path.length)[0];
}
