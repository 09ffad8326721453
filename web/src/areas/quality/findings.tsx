import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client.js';
import { withoutDescriptions } from '../../generic/record-schemas.js';
import { controlOf } from '../../kit/form/default-layout.js';
import { Panel } from '../../kit/page.js';
import { StatusBadge } from '../../kit/status-badge.js';
import { RowsTable } from '../../kit/table/rows-table.js';
import { useBodySchema } from '../../metadata/operations.js';
import { pickFields, type Schema } from '../../metadata/schema.js';

export const FINDINGS_LAYOUT = { type: 'VerticalLayout', elements: [controlOf('checks'), controlOf('note')] };

/** A check's result is a choice, since a tick box could not tell "failed" from "not checked yet". */
export function useFindingsSchema(): Schema {
  const { t } = useTranslation();
  const body = withoutDescriptions(useBodySchema('PATCH', '/quality/inspections/{id}'));
  const { checks, note = {} } = body.properties ?? {};
  const passed = {
    oneOf: [
      { const: true, title: t('value.CHECK_PASSED') },
      { const: false, title: t('value.CHECK_FAILED') },
    ],
  };
  const check = { ...checks?.items, properties: { ...checks?.items?.properties, passed } };
  const items = pickFields(check, ['name', 'expected', 'measured', 'passed']);
  return { type: 'object', properties: { checks: { ...checks, items }, note } };
}

export function Findings({ checks }: Pick<Schemas['Inspection'], 'checks'>) {
  const { t } = useTranslation();
  if (checks.length === 0) return null;
  return (
    <Panel title={t('field.checks')} padding={0}>
      <RowsTable
        label={t('field.checks')}
        rows={checks}
        columns={[
          { name: 'name', kind: 'longText' },
          { name: 'expected', kind: 'longText' },
          { name: 'measured', kind: 'longText' },
          { name: 'passed', render: ({ passed }) => <Result passed={passed} /> },
        ]}
      />
    </Panel>
  );
}

function Result({ passed }: { passed?: boolean | null }) {
  if (typeof passed !== 'boolean') return null;
  return passed ? (
    <StatusBadge status="CHECK_PASSED" color="green" />
  ) : (
    <StatusBadge status="CHECK_FAILED" color="red" />
  );
}
