import { Burger, Drawer } from '@mantine/core';
import { useDisclosure, useHotkeys, useMediaQuery } from '@mantine/hooks';
import { usePrefetchQuery } from '@tanstack/react-query';
import { Suspense, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { Outlet, ScrollRestoration, useLocation } from 'react-router';
import { useAccount } from '../account/account.js';
import { ExpiredSession } from '../account/expired-session.js';
import { adoptLanguage } from '../i18n/language.js';
import { ConfirmDialog } from '../kit/confirm.js';
import { Loading } from '../kit/states.js';
import { UnsavedChangesGuard } from '../kit/unsaved-changes.js';
import { metadataQuery } from '../metadata/metadata.js';
import { Brand } from './brand.js';
import classes from './frame.module.css';
import { QuickJump } from './quick-jump.js';
import { SideMenu } from './side-menu.js';
import { Slot } from './slot.js';

export function Frame() {
  usePrefetchQuery(metadataQuery);
  const { t } = useTranslation();
  const { locale } = useAccount();
  const { pathname } = useLocation();
  const isNarrow = useMediaQuery('(max-width: 64em)', undefined, { getInitialValueInEffect: false });
  const [isMenuOpen, { open: openMenu, close: closeMenu }] = useDisclosure();
  const [isJumping, jump] = useDisclosure();
  useHotkeys([['mod+K', jump.open]], []);
  useEffect(() => void adoptLanguage(locale), [locale]);
  useEffect(closeMenu, [pathname, closeMenu]);

  const menu = <SideMenu onJump={jump.open} />;
  return (
    <div className={classes.frame}>
      <a href="#screen" className={classes.skip}>
        {t('frame.skip')}
      </a>
      {isNarrow ? (
        <header className={classes.bar}>
          <Burger size="sm" color="white" opened={isMenuOpen} onClick={openMenu} aria-label={t('frame.menu')} />
          <Brand size={24} />
          <Drawer.Root opened={isMenuOpen} onClose={closeMenu} size={248}>
            <Drawer.Overlay />
            <Drawer.Content aria-label={t('frame.menu')}>{menu}</Drawer.Content>
          </Drawer.Root>
        </header>
      ) : (
        menu
      )}
      <main id="screen" tabIndex={-1} className={classes.screen}>
        <Slot name="banner" />
        <Suspense key={pathname} fallback={<Loading />}>
          <Outlet />
        </Suspense>
      </main>
      {isJumping && <QuickJump onClose={jump.close} />}
      <ConfirmDialog />
      <UnsavedChangesGuard />
      <ExpiredSession />
      <ScrollRestoration />
    </div>
  );
}
