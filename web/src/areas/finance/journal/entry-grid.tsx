import { ActionIcon, Badge, Group, TextInput, VisuallyHidden } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '../../../i18n/use-format.js';
import { MoneyInput } from '../../../kit/fields/number-inputs.js';
import { RecordPicker } from '../../../kit/fields/record-picker.js';
import { moveInGrid } from '../../flows/grid-keys.js';
import grid from '../../flows/grid.module.css';
import { difference, isZero, Money, sumOf } from '../amounts.js';
import classes from '../finance.module.css';

export type DraftLine = Readonly<Partial<Record<'accountCode' | 'description' | 'debit' | 'credit', string>>>;

interface EntryGridProps {
  readonly lines: readonly DraftLine[];
  /** By a path such as `lines.0.debit`. */
  readonly reasons: ReadonlyMap<string, string>;
  readonly onChange: (lines: DraftLine[]) => void;
}

/** There is always a spare row at the end, which becomes a line as soon as something is typed in it. */
export function EntryGrid({ lines, reasons, onChange }: EntryGridProps) {
  const { t } = useTranslation();
  // A removal moves the lines up, and what is half typed in a cell must not stay behind.
  const [removals, setRemovals] = useState(0);
  const [debits, credits] = [sumOf(lines.map(({ debit }) => debit)), sumOf(lines.map(({ credit }) => credit))];
  const cell = (index: number, field: keyof DraftLine) => ({
    'aria-label': t('flow.cell', { field: t(`field.${field}`), line: index + 1 }),
    value: lines[index]?.[field],
    error: reasons.get(`lines.${index}.${field}`),
    onChange: (value: string | undefined) => onChange(changeLine(lines, index, { [field]: value })),
  });
  function remove(index: number) {
    onChange(lines.toSpliced(index, 1));
    setRemovals(removals + 1);
  }
  return (
    <div className={grid.scroller}>
      <table className={`${grid.grid} ${classes.entry}`} aria-label={t('field.lines')} onKeyDown={moveInGrid}>
        <thead>
          <tr>
            <th>{t('field.accountCode')}</th>
            <th>{t('field.description')}</th>
            <th data-numeric>{t('field.debit')}</th>
            <th data-numeric>{t('field.credit')}</th>
            <th>
              <VisuallyHidden>{t('table.actions')}</VisuallyHidden>
            </th>
          </tr>
        </thead>
        <tbody key={removals}>
          {[...lines, undefined].map((line, index) => {
            const text = cell(index, 'description');
            return (
              <tr key={index} data-spare={line ? undefined : ''}>
                <td data-cell="account" data-stop>
                  <RecordPicker
                    {...cell(index, 'accountCode')}
                    entity="Account"
                    placeholder={line ? undefined : t('form.add-line')}
                  />
                </td>
                <td data-cell="description">
                  <TextInput
                    {...text}
                    value={text.value ?? ''}
                    onChange={({ target }) => text.onChange(target.value || undefined)}
                  />
                </td>
                <td data-cell="debit" data-stop>
                  <MoneyInput {...cell(index, 'debit')} />
                </td>
                <td data-cell="credit" data-stop={line?.debit ? undefined : ''}>
                  <MoneyInput {...cell(index, 'credit')} />
                </td>
                <td>
                  {line && (
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      mt={2}
                      aria-label={t('form.remove-line', { line: index + 1 })}
                      onClick={() => remove(index)}
                    >
                      <IconTrash size={16} />
                    </ActionIcon>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <td colSpan={2} data-text>
              <Group justify="space-between">
                {t('field.total')}
                <span role="status">
                  {!isZero(debits + credits) && <Imbalance excess={difference(debits, credits)} />}
                </span>
              </Group>
            </td>
            <td data-text data-numeric>
              <Money amount={debits} />
            </td>
            <td data-text data-numeric>
              <Money amount={credits} />
            </td>
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

/** Empty lines at the end are dropped, since the spare row stands for them. */
function changeLine(lines: readonly DraftLine[], index: number, change: DraftLine): DraftLine[] {
  const changed = lines.toSpliced(index, 1, { ...lines[index], ...change });
  return changed.slice(0, changed.findLastIndex((line) => Object.values(line).some(Boolean)) + 1);
}

/** @param excess Debits less credits. */
function Imbalance({ excess }: { excess: string }) {
  const { t } = useTranslation();
  const amount = useFormat().money(excess.replace('-', ''));
  if (isZero(excess)) return <Badge color="green">{t('finance.entry.balanced')}</Badge>;
  const lacking = excess.startsWith('-') ? 'finance.entry.lacks-debit' : 'finance.entry.lacks-credit';
  return <Badge color="yellow">{t(lacking, { amount })}</Badge>;
}
