import { useLocation } from 'react-router';
import { menuAt, useAllMenus } from '../metadata/menus.js';
import { Page, type PageProps } from './page.js';

/** A page that takes its trail from the menu entry that it is under, and that entry's name unless it has a title. */
export function MenuPage({ title, ...page }: Omit<PageProps, 'title' | 'trail'> & { title?: string }) {
  const { pathname } = useLocation();
  const menu = menuAt(useAllMenus(), pathname);
  const section = menu?.sectionLabel ? [{ label: menu.sectionLabel }] : [];
  const list = menu && menu.path !== pathname ? [menu] : [];
  return <Page {...page} title={title ?? menu?.label ?? ''} trail={[...section, ...list]} />;
}
