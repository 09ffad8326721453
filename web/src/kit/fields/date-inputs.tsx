import { ActionIcon, Popover } from '@mantine/core';
import { IconCalendar } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { lazyPart } from '../../frame/area.js';
import { parseDay, parseInstant, today } from '../../i18n/dates.js';
import { useFormat } from '../../i18n/use-format.js';
import { Loading } from '../states.js';
import type { InputProps } from './input-props.js';
import { ParsedInput } from './parsed-input.js';

const Calendar = lazyPart(() => import('./calendar.js'), 'Calendar');

/** A day, typed by locale or picked. Its value is `2030-01-31`. */
export function DayInput(props: InputProps<string>) {
  const { t } = useTranslation();
  const { locale, day } = useFormat();
  const [isOpen, setOpen] = useState(false);
  function pick(picked: string) {
    props.onChange(picked);
    setOpen(false);
  }
  const calendar = (
    <Popover opened={isOpen} onChange={setOpen} position="bottom-end">
      <Popover.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="sm"
          tabIndex={-1}
          aria-label={t('input.calendar')}
          disabled={props.disabled}
          onClick={() => setOpen(!isOpen)}
        >
          <IconCalendar size={16} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <Suspense fallback={<Loading />}>
          <Calendar day={props.value ?? undefined} onPick={pick} />
        </Suspense>
      </Popover.Dropdown>
    </Popover>
  );
  return (
    <ParsedInput
      {...props}
      show={day}
      parse={(typed) => parseDay(typed, locale)}
      advice={t('input.day', { example: day(`${today().slice(0, 4)}-12-31`) })}
      rightSection={calendar}
    />
  );
}

/** A moment, typed in the browser's time zone. Its value is in UTC. */
export function InstantInput(props: InputProps<string>) {
  const { t } = useTranslation();
  const { locale, instant } = useFormat();
  const example = instant(`${today().slice(0, 4)}-12-31T14:30`);
  return (
    <ParsedInput
      {...props}
      show={instant}
      parse={(typed) => parseInstant(typed, locale)}
      advice={t('input.day', { example })}
    />
  );
}
