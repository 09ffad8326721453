import { Button } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { confirm } from '../confirm.js';

interface DeleteButtonProps {
  readonly question: string;
  /** What will follow. */
  readonly hint: string;
  readonly deleting: { readonly isPending: boolean; readonly mutate: () => void };
}

/** Deletes the record that a screen shows, after asking. */
export function DeleteButton({ question, hint, deleting }: DeleteButtonProps) {
  const { t } = useTranslation();
  const action = t('action.delete');
  async function askToDelete() {
    if (await confirm({ title: question, message: hint, action, tone: 'danger' })) deleting.mutate();
  }
  return (
    <Button
      variant="default"
      leftSection={<IconTrash size={15} />}
      loading={deleting.isPending}
      onClick={() => void askToDelete()}
    >
      {action}
    </Button>
  );
}
