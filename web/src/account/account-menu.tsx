import { Avatar, Menu, Text, UnstyledButton } from '@mantine/core';
import { IconCheck, IconKey, IconLogout, IconSelector } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../api/client.js';
import { queryClient } from '../api/query-client.js';
import { forgetSession } from '../api/session.js';
import { lazyPart } from '../frame/area.js';
import classes from '../frame/frame.module.css';
import { Slot } from '../frame/slot.js';
import { chooseLanguage, LANGUAGES, type Language } from '../i18n/language.js';
import { useAction } from '../kit/use-action.js';
import { useAccount } from './account.js';

const PasswordDialog = lazyPart(() => import('./password-dialog.js'), 'PasswordDialog');

async function switchLanguage(locale: Language): Promise<void> {
  await chooseLanguage(locale);
  await api.PATCH('/auth/me', { body: { locale } });
  await queryClient.invalidateQueries();
}

/** The browser forgets the session even if the server cannot be told. */
async function signOut(): Promise<void> {
  await Promise.allSettled([api.POST('/auth/logout')]);
  forgetSession();
}

export function AccountMenu() {
  const { t, i18n } = useTranslation();
  const { username, displayName, singleSignOn } = useAccount();
  const [isChangingPassword, setChangingPassword] = useState(false);
  const switching = useAction(switchLanguage);
  const name = displayName ?? username;
  return (
    <>
      <Menu position="top-start" width={216}>
        <Menu.Target>
          <UnstyledButton className={classes.account}>
            <Avatar aria-hidden name={name} size={26} color="blue" variant="filled" />
            <Text size="sm" truncate flex={1}>
              {name}
            </Text>
            <IconSelector size={16} />
          </UnstyledButton>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>{t('account.language')}</Menu.Label>
          {Object.entries(LANGUAGES).map(([language, label]) => (
            <Menu.Item
              key={language}
              lang={language}
              rightSection={language === i18n.language && <IconCheck size={14} />}
              onClick={() => switching.mutate(language as Language)}
            >
              {label}
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Slot name="account-menu" />
          {!singleSignOn && (
            <Menu.Item leftSection={<IconKey size={16} />} onClick={() => setChangingPassword(true)}>
              {t('account.password.change')}
            </Menu.Item>
          )}
          <Menu.Item leftSection={<IconLogout size={16} />} onClick={() => void signOut()}>
            {t('account.sign-out')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <Suspense>{isChangingPassword && <PasswordDialog onClose={() => setChangingPassword(false)} />}</Suspense>
    </>
  );
}
