import { UnstyledButton } from '@mantine/core';
import { useOs } from '@mantine/hooks';
import { IconChevronRight, IconSearch } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'react-router';
import { AccountMenu } from '../account/account-menu.js';
import { menuAt, sectionsOf, useMenus, type MenuEntry, type MenuSection } from '../metadata/menus.js';
import { Brand } from './brand.js';
import classes from './frame.module.css';
import { iconOf } from './section-icons.js';

export function SideMenu({ onJump }: { onJump: () => void }) {
  const { t } = useTranslation();
  const menus = useMenus();
  const current = menuAt(menus, useLocation().pathname);
  const shortcut = ['macos', 'ios'].includes(useOs()) ? '⌘ K' : t('frame.jump.keys');
  return (
    <nav className={classes.menu} aria-label={t('frame.menu')}>
      <div className={classes.brand}>
        <Brand size={24} />
      </div>
      <UnstyledButton className={classes.jump} onClick={onJump}>
        <IconSearch size={16} />
        {t('frame.jump')}
        <kbd>{shortcut}</kbd>
      </UnstyledButton>
      <div className={classes.entries}>
        {menus
          .filter(({ section }) => !section)
          .map((entry) => (
            <Entry key={entry.path} entry={entry} current={current} />
          ))}
        {sectionsOf(menus).map((section) => (
          <Section key={section.name} section={section} current={current} />
        ))}
      </div>
      <AccountMenu />
    </nav>
  );
}

/** Open while it holds the current screen, unless the user has said otherwise since coming to that screen's section. */
function Section({ section, current }: { section: MenuSection; current?: MenuEntry }) {
  const [choice, setChoice] = useState<{ isOpen: boolean; madeIn?: string }>();
  const isOpen = choice && choice.madeIn === current?.section ? choice.isOpen : section.name === current?.section;
  const Icon = iconOf(section.name);
  return (
    <>
      <UnstyledButton
        className={classes.entry}
        aria-expanded={isOpen}
        onClick={() => setChoice({ isOpen: !isOpen, madeIn: current?.section })}
      >
        <Icon size={17} />
        <span>{section.label}</span>
        <IconChevronRight size={13} />
      </UnstyledButton>
      {isOpen && (
        <div className={classes.section}>
          {section.entries.map((entry) => (
            <Entry key={entry.path} entry={entry} current={current} />
          ))}
        </div>
      )}
    </>
  );
}

function Entry({ entry, current }: { entry: MenuEntry; current?: MenuEntry }) {
  const Icon = iconOf(entry.path);
  return (
    <Link to={entry.path} className={classes.entry} aria-current={entry === current ? 'page' : undefined}>
      {!entry.section && <Icon size={17} />}
      <span>{entry.label}</span>
    </Link>
  );
}
