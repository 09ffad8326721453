import { useTranslation } from 'react-i18next';
import { FlowList } from '../../flows/flow-list.js';
import { NextActions } from '../../flows/next-actions.js';
import { useCreating } from '../../flows/use-steps.js';

export function ExchangeRates() {
  const { t } = useTranslation();
  const creation = useCreating('ExchangeRate')({
    rank: 'next',
    fields: ['currencyCode', 'date', 'foreignUnits', 'companyUnits'],
    initial: { foreignUnits: '1' },
    intro: t('finance.rates.hint'),
    onSuccess: () => undefined,
  });
  const columns = [
    'currencyCode',
    { name: 'date', kind: 'day' as const, label: t('field.validFrom') },
    'foreignUnits',
    'companyUnits',
  ];
  const actions = <NextActions actions={[creation]} />;
  return <FlowList path="/finance/exchange-rates" {...{ columns, actions }} hint={t('finance.rates.hint')} />;
}
