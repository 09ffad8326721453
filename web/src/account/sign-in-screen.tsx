import { Button, Center, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Brand } from '../frame/brand.js';
import { chooseLanguage, LANGUAGES, type Language } from '../i18n/language.js';
import { SignInForm } from './sign-in-form.js';

export function SignInScreen() {
  const { t, i18n } = useTranslation();
  return (
    <Center component="main" mih="100dvh" p="md">
      <title>{`${t('account.sign-in')} · vibe-erp`}</title>
      <Stack w={380} gap="lg" pb="10vh">
        <Center>
          <Brand size={32} />
        </Center>
        <Paper p="xl" radius="lg" shadow="xs" withBorder>
          <Title order={1}>{t('account.sign-in')}</Title>
          <Text c="dimmed" size="sm" mt={4} mb="lg">
            {t('account.sign-in.hint')}
          </Text>
          <SignInForm />
        </Paper>
        <Group justify="center" gap={4} role="group" aria-label={t('account.language')}>
          {Object.entries(LANGUAGES).map(([language, name]) => (
            <Button
              key={language}
              lang={language}
              size="compact-sm"
              color="gray"
              variant={language === i18n.language ? 'light' : 'subtle'}
              aria-pressed={language === i18n.language}
              onClick={() => void chooseLanguage(language as Language)}
            >
              {name}
            </Button>
          ))}
        </Group>
      </Stack>
    </Center>
  );
}
