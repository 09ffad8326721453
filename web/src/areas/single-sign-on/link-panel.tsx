import { Button, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { answer, api, type Schemas } from '../../api/client.js';
import type { RecordPartProps } from '../../frame/area.js';
import { confirm } from '../../kit/confirm.js';
import { Dialog, DialogButtons } from '../../kit/dialog.js';
import { Panel } from '../../kit/page.js';
import { ErrorAlert } from '../../kit/states.js';
import { useAction, useSave } from '../../kit/use-action.js';
import { useIsOffered } from './attempt.js';

const ROUTE = '/identity/users/{id}/single-sign-on';

/** Which account at the provider a user is. */
export function LinkPanel({ record }: RecordPartProps) {
  const { t } = useTranslation();
  const { id, singleSignOn } = record as Schemas['User'];
  const isOffered = useIsOffered();
  const mayChange = useCan()('identity.user.update');
  const [isLinking, setLinking] = useState(false);
  const unlinking = useAction(() => answer(api.DELETE(ROUTE, { params: { path: { id } } })));

  async function unlink() {
    const action = t('single-sign-on.unlink');
    const message = t('single-sign-on.unlink.hint');
    if (await confirm({ title: action, message, action, tone: 'danger' })) unlinking.mutate();
  }
  if (!isOffered && !singleSignOn) return null;
  const button = (
    <Button variant="default" size="compact-sm" onClick={() => (singleSignOn ? void unlink() : setLinking(true))}>
      {singleSignOn ? t('single-sign-on.unlink') : t('single-sign-on.link')}
    </Button>
  );
  return (
    <Panel title={t('single-sign-on.title')} actions={mayChange && button}>
      <Stack gap={2} style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm">{singleSignOn?.subject ?? t('single-sign-on.not-linked')}</Text>
        <Text size="xs" c="dimmed">
          {singleSignOn?.issuer}
        </Text>
      </Stack>
      {isLinking && <LinkDialog id={id} onClose={() => setLinking(false)} />}
    </Panel>
  );
}

function LinkDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation();
  const [subject, setSubject] = useState('');
  const linking = useSave(
    () => answer(api.PUT(ROUTE, { params: { path: { id } }, body: { subject: subject.trim() } })),
    {
      onSuccess: onClose,
    },
  );
  return (
    <Dialog title={t('single-sign-on.link.title')} size="md" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          linking.mutate();
        }}
      >
        <Stack>
          <Text size="sm">{t('single-sign-on.link.hint')}</Text>
          <ErrorAlert error={linking.error} />
          <TextInput
            label={t('single-sign-on.subject')}
            description={t('single-sign-on.subject.hint')}
            value={subject}
            onChange={(event) => setSubject(event.target.value)}
            data-autofocus
            required
          />
        </Stack>
        <DialogButtons>
          <Button variant="default" onClick={onClose}>
            {t('action.cancel')}
          </Button>
          <Button type="submit" loading={linking.isPending}>
            {t('single-sign-on.link')}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
