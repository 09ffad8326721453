import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { Suspense, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useCan } from '../../account/account.js';
import { notifyDone, useAction } from '../../kit/use-action.js';

/** It has one of `to`, `run` and `dialog`. */
export interface NextAction {
  readonly label: string;
  readonly icon?: ReactNode;
  readonly permission?: string;
  /** Whether the record's state allows it. */
  readonly when: boolean;
  /** The first `next` one that is offered is the primary button. `rare` ones are in a menu. */
  readonly rank?: 'next' | 'rare';
  readonly to?: string;
  /** Gives what to tell the user afterwards. */
  readonly run?: () => Promise<string>;
  readonly dialog?: (onClose: () => void) => ReactNode;
}

interface NextActionsProps {
  readonly actions: readonly NextAction[];
  /** Opens the menu, in place of the button "More". */
  readonly opener?: ReactElement;
}

/** Those of the actions that the state and the user's permissions allow. */
export function NextActions({ actions, opener }: NextActionsProps) {
  const { t } = useTranslation();
  const can = useCan();
  const navigate = useNavigate();
  // By label, so that an open dialog follows the record as that is read again.
  const [opened, setOpened] = useState<string>();
  const running = useAction(async ({ run }: NextAction) => run && notifyDone(await run()));
  function start(action: NextAction) {
    if (action.to) void navigate(action.to);
    else if (action.dialog) setOpened(action.label);
    else if (!running.isPending) running.mutate(action);
  }

  const offered = actions.filter(({ when, permission }) => when && can(permission));
  const primary = offered.filter(({ rank }) => rank === 'next').slice(0, 1);
  const rare = offered.filter(({ rank }) => rank === 'rare');
  const others = offered.filter((action) => !primary.includes(action) && !rare.includes(action));
  return (
    <>
      {rare.length > 0 && (
        <Menu>
          <Menu.Target>
            {opener ?? (
              <Button variant="default" rightSection={<IconChevronDown size={15} />}>
                {t('flow.more')}
              </Button>
            )}
          </Menu.Target>
          <Menu.Dropdown>
            {rare.map((action) => (
              <Menu.Item key={action.label} onClick={() => start(action)}>
                {action.label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      {[...others, ...primary].map((action) => (
        <Button
          key={action.label}
          variant={primary.includes(action) ? 'filled' : 'default'}
          leftSection={action.icon}
          loading={running.isPending && running.variables.label === action.label}
          onClick={() => start(action)}
        >
          {action.label}
        </Button>
      ))}
      <Suspense>{actions.find(({ label }) => label === opened)?.dialog?.(() => setOpened(undefined))}</Suspense>
    </>
  );
}
