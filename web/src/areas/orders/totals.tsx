import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client.js';
import { useFormat } from '../../i18n/use-format.js';
import classes from './orders.module.css';

const SUMS = ['netTotal', 'taxTotal', 'total'] as const;

export type Sums = Pick<Schemas['OrderPreview'], (typeof SUMS)[number] | 'currencyCode'>;

export function Totals({ sums, isStale }: { sums: Sums | undefined; isStale?: boolean }) {
  const { t } = useTranslation();
  const { money } = useFormat();
  return (
    <dl className={classes.totals} aria-busy={isStale}>
      {SUMS.map((name) => (
        <div key={name}>
          <dt>{t(`field.${name}`)}</dt>
          <dd className="figures">{sums ? money(sums[name], sums.currencyCode) : '–'}</dd>
        </div>
      ))}
    </dl>
  );
}
