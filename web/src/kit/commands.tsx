import { ActionIcon, Button, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import i18next from 'i18next';
import { confirm } from './confirm.js';
import { useAction } from './use-action.js';

type Question = Omit<Parameters<typeof confirm>[0], 'action'>;

interface IconButtonProps {
  readonly icon: Icon;
  readonly label: string;
  /** What it acts on, for a screen reader that meets the same button in every row. */
  readonly subject?: string;
  readonly disabled?: boolean;
  readonly loading?: boolean;
  readonly onClick: () => void;
}

interface CommandProps extends Pick<IconButtonProps, 'icon' | 'label' | 'subject'> {
  readonly act: () => Promise<unknown>;
  /** Asked first. */
  readonly question?: Question;
  readonly done?: string;
}

export function IconButton({ icon: Picture, label, subject, ...button }: IconButtonProps) {
  return (
    <Tooltip label={label}>
      <ActionIcon {...button} variant="subtle" color="gray" aria-label={subject ? `${label}: ${subject}` : label}>
        <Picture size={16} />
      </ActionIcon>
    </Tooltip>
  );
}

/** A change that takes one click, as an icon in a table's row. */
export function RowCommand({ icon, label, subject, ...command }: CommandProps) {
  return <IconButton {...{ icon, label, subject }} {...useCommand({ label, ...command })} />;
}

/** The same as a button with its label. */
export function Command({ icon: Picture, ...command }: CommandProps) {
  return (
    <Button variant="default" leftSection={<Picture size={15} />} {...useCommand(command)}>
      {command.label}
    </Button>
  );
}

export function deletionOf(name: string, message = i18next.t('record.delete.hint')): Question {
  return { title: i18next.t('record.delete', { name }), message, tone: 'danger' };
}

function useCommand({ label, act, question, done }: Omit<CommandProps, 'icon'>) {
  const action = useAction(act, { done });
  async function run() {
    if (!question || (await confirm({ ...question, action: label }))) action.mutate();
  }
  return { loading: action.isPending, onClick: () => void run() };
}
