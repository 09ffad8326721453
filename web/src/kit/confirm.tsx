import { Button, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Dialog, DialogButtons } from './dialog.js';
import { createStore } from './store.js';

interface Question {
  readonly title: string;
  /** What will follow. */
  readonly message: string;
  /** The verb on the button. */
  readonly action: string;
  readonly tone?: 'danger';
}

const asked = createStore<(Question & { reply: (isConfirmed: boolean) => void }) | undefined>(undefined);

/** `if (await confirm({ … }))` */
export async function confirm(question: Question): Promise<boolean> {
  const isConfirmed = await new Promise<boolean>((reply) => asked.set({ ...question, reply }));
  asked.set(undefined);
  return isConfirmed;
}

export function ConfirmDialog() {
  const { t } = useTranslation();
  const question = asked.useValue();
  if (!question) return null;
  const { title, message, action, tone, reply } = question;
  return (
    <Dialog title={title} size="sm" zIndex={400} onClose={() => reply(false)}>
      <Text size="sm">{message}</Text>
      <DialogButtons>
        <Button variant="default" data-autofocus onClick={() => reply(false)}>
          {t('action.go-back')}
        </Button>
        <Button color={tone && 'red'} onClick={() => reply(true)}>
          {action}
        </Button>
      </DialogButtons>
    </Dialog>
  );
}
