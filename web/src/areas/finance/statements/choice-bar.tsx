import { Button, Group, Select } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DayInput } from '../../../kit/fields/date-inputs.js';
import { Panel } from '../../../kit/page.js';
import { useListState, type ListChange } from '../../../kit/table/use-list-state.js';
import { usualPeriods, type Period } from './days.js';

interface ChoiceBarProps {
  /** The days that are shown now, by their names in the address. */
  readonly days: Readonly<Record<string, string>>;
  /** Choices that take effect at once. */
  readonly children?: ReactNode;
}

/** Typed days take effect together, so that no statement is asked for with half a date. */
export function ChoiceBar({ days, children }: ChoiceBarProps) {
  const { t } = useTranslation();
  const { change } = useListState();
  const shown = JSON.stringify(days);
  const [edit, setEdit] = useState<{ shown: string; days: ListChange }>();
  const typed = edit?.shown === shown ? edit.days : days;
  return (
    <Panel padding="sm">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          change(typed);
        }}
      >
        <Group gap="xs" align="end">
          {children}
          {Object.keys(days).map((name) => (
            <DayInput
              key={name}
              label={t(`finance.day.${name}`)}
              w={132}
              value={typed[name]}
              onChange={(day) => setEdit({ shown, days: { ...typed, [name]: day } })}
            />
          ))}
          <Button type="submit" variant="default">
            {t('finance.show')}
          </Button>
        </Group>
      </form>
    </Panel>
  );
}

export function PeriodBar({ period, children }: { period: Period; children?: ReactNode }) {
  const { t } = useTranslation();
  const { change } = useListState();
  const [picked, setPicked] = useState<string | null>('this-year');
  const usual = Object.entries(usualPeriods());
  // In January, this month is also this quarter and this year.
  const fitting = usual.filter(([, { from, to }]) => from === period.from && to === period.to).map(([name]) => name);
  function pick(chosen: string | null) {
    setPicked(chosen);
    change({ ...usual.find(([name]) => name === chosen)?.[1] });
  }
  return (
    <ChoiceBar days={period}>
      {children}
      <Select
        label={t('finance.period')}
        w={150}
        placeholder={t('finance.period.other')}
        allowDeselect={false}
        data={usual.map(([value]) => ({ value, label: t(`finance.period.${value}`) }))}
        value={fitting.find((name) => name === picked) ?? fitting[0] ?? null}
        onChange={pick}
      />
    </ChoiceBar>
  );
}
