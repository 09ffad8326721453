import { VisuallyHidden } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { useState, type RefObject } from 'react';
import { useTranslation } from 'react-i18next';
import { enter, moveInGrid } from '../../flows/grid-keys.js';
import grid from '../../flows/grid.module.css';
import classes from '../orders.module.css';
import { changeLine, type DraftLine, type LineField } from './draft-lines.js';
import { LineRow } from './line-row.js';
import type { PricedLine } from './use-preview.js';
import { WhenNear } from './when-near.js';

const DRAWN_AT_ONCE = 20;

interface LineGridProps {
  readonly ref: RefObject<HTMLTableElement | null>;
  readonly lines: readonly DraftLine[];
  readonly priced: Readonly<Record<number, PricedLine | undefined>>;
  /** By a path such as `lines.0.unitPrice`. */
  readonly problems: Readonly<Record<string, string>>;
  readonly onChange: (lines: DraftLine[]) => void;
}

export function LineGrid({ ref, lines, priced, problems, onChange }: LineGridProps) {
  const { t } = useTranslation();
  // A removal moves the lines up, and what is half typed in a cell must not stay behind.
  const [removal, setRemoval] = useState({ count: 0, index: 0 });
  // These stay the same, so that a key typed in one row does not render all the others.
  const change = useCallbackRef((index: number, field: LineField, value: string | undefined) =>
    onChange(changeLine(lines, index, field, value)),
  );
  const remove = useCallbackRef((index: number) => {
    onChange(lines.toSpliced(index, 1));
    setRemoval({ count: removal.count + 1, index });
    requestAnimationFrame(() => enter(ref.current?.tBodies[index]));
  });
  const problemsByLine = byLine(problems);
  const figures = (label: string, width: string) => (
    <th data-numeric style={{ width }}>
      {label}
    </th>
  );
  return (
    <div className={grid.scroller}>
      <table ref={ref} className={`${grid.grid} ${classes.lines}`} aria-label={t('field.lines')} onKeyDown={moveInGrid}>
        <thead>
          <tr>
            <th>{t('field.itemCode')}</th>
            {figures(t('field.quantity'), '10%')}
            <th style={{ width: '11%' }}>{t('field.uomCode')}</th>
            {figures(t('field.unitPrice'), '12%')}
            {figures(`${t('field.discountPercent')} %`, '9%')}
            {figures(`${t('orders.tax')} %`, '8%')}
            {figures(t('field.netTotal'), '11%')}
            <th style={{ width: '4rem' }}>
              <VisuallyHidden>{t('table.actions')}</VisuallyHidden>
            </th>
          </tr>
        </thead>
        {[...lines, undefined].map((line, index) => (
          <WhenNear
            key={`${removal.count} ${index}`}
            isNeeded={index < DRAWN_AT_ONCE || !line || index in problemsByLine || index === removal.index}
          >
            <LineRow
              {...{ index, line }}
              priced={priced[index]?.itemCode === line?.itemCode ? priced[index] : undefined}
              problems={line && problemsByLine[index]}
              onChange={change}
              onRemove={remove}
            />
          </WhenNear>
        ))}
      </table>
    </div>
  );
}

function byLine(problems: LineGridProps['problems']) {
  const lines: Record<string, Record<string, string>> = {};
  for (const [path, reason] of Object.entries(problems)) {
    const [list, index, field] = path.split('.');
    if (list === 'lines' && index && field) lines[index] = { ...lines[index], [field]: reason };
  }
  return lines;
}
