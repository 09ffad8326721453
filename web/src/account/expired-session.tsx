import { Button, Modal, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { forgetSession, sessionState } from '../api/session.js';
import { SignInForm } from './sign-in-form.js';
import { useAccount } from './account.js';

/** Lies over the screen, which keeps what was typed. */
export function ExpiredSession() {
  const { t } = useTranslation();
  const { username } = useAccount();
  if (sessionState.useValue() !== 'expired') return null;
  return (
    <Modal
      opened
      centered
      size="sm"
      zIndex={1000}
      title={t('account.expired')}
      onClose={forgetSession}
      withCloseButton={false}
      closeOnEscape={false}
      closeOnClickOutside={false}
      overlayProps={{ blur: 8 }}
    >
      <Text size="sm" c="dimmed" mb="md">
        {t('account.expired.hint')}
      </Text>
      <SignInForm knownUser={username} />
      <Button variant="subtle" color="gray" fullWidth mt="xs" onClick={forgetSession}>
        {t('account.sign-out')}
      </Button>
    </Modal>
  );
}
