import { Button, PasswordInput, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { signIn } from '../api/session.js';
import { Slot } from '../frame/slot.js';
import { ErrorAlert } from '../kit/states.js';

/** @param knownUser Whose session has expired. Nobody else may take over its screens. */
export function SignInForm({ knownUser }: { knownUser?: string }) {
  const { t } = useTranslation();
  const [username, setUsername] = useState(knownUser ?? '');
  const [password, setPassword] = useState('');
  const attempt = useMutation({ mutationFn: () => signIn(username.trim(), password), gcTime: 0 });
  return (
    <Stack
      component="form"
      onSubmit={(event) => {
        event.preventDefault();
        attempt.mutate();
      }}
    >
      <ErrorAlert error={attempt.error} />
      <TextInput
        label={t('field.username')}
        value={username}
        onChange={(event) => setUsername(event.target.value)}
        readOnly={knownUser !== undefined}
        autoComplete="username"
        autoCapitalize="none"
        autoFocus={knownUser === undefined}
        required
        withAsterisk={false}
      />
      <PasswordInput
        label={t('field.password')}
        value={password}
        onChange={(event) => setPassword(event.target.value)}
        autoComplete="current-password"
        data-autofocus
        required
        withAsterisk={false}
      />
      <Button type="submit" loading={attempt.isPending} mt={4}>
        {t('account.sign-in')}
      </Button>
      <Slot name="sign-in" />
    </Stack>
  );
}
