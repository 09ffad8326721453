import { Anchor, Stack } from '@mantine/core';
import { IconEye, IconHistory } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '../../../api/client.js';
import { entityLabel, fieldLabel } from '../../../i18n/labels.js';
import { IconButton } from '../../../kit/commands.js';
import { Dialog } from '../../../kit/dialog.js';
import { Facts } from '../../../kit/fields/facts.js';
import { useReadableEntity } from '../../../kit/fields/use-references.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Filter } from '../../../kit/table/filters.js';
import { RowsTable, type Column } from '../../../kit/table/rows-table.js';
import { recordNames, recordPath, useEntities } from '../../../metadata/entities.js';
import { Changes } from '../../history/changes.js';

type Entry = Schemas['AuditEntry'];

const ACTIONS = ['create', 'update', 'delete'];
/** What the trail records besides entities, each with the scope of the messages that label its fields. */
const DEFINITIONS = new Map([
  ['Plugin', 'Plugin'],
  ['metadata:customField', 'CustomField'],
  ['metadata:entity', 'CustomEntity'],
  ['metadata:form', 'Form'],
]);
const FEW_CHANGES = 3;
const UUID = /^[\da-f]{8}-[\da-f]{4}-/;

export function AuditTrail() {
  const { t } = useTranslation();
  const [opened, setOpened] = useState<Entry>();
  const labels = [...useEntities(), ...[...DEFINITIONS.keys()].map((name) => ({ name }))].map(
    (entity) => [entity.name, entityLabel(entity)] as const,
  );
  const valueLabels = Object.fromEntries(labels.sort(([, one], [, other]) => one.localeCompare(other)));
  const entity: Filter = {
    name: 'entity',
    label: t('audit.entity'),
    kind: 'choice',
    values: Object.keys(valueLabels),
    valueLabels,
  };
  const action = { name: 'action', label: t('audit.action') };
  const actor = { name: 'actor', label: t('audit.actor') };
  const facts: Column<Entry>[] = [
    { name: 'at', label: t('audit.at'), kind: 'instant' },
    { ...actor, render: (entry) => entry.actor.replace(/^user:/, '') },
    entity,
    { name: 'recordId', label: t('audit.record'), render: (entry) => <RecordName entry={entry} /> },
    {
      ...action,
      render: ({ action: verb, part, entity: name }) =>
        part ? t(`history.part.${verb}`, { part: fieldLabel(part, name) }) : t(`history.${verb}`),
    },
  ];
  const filters: Filter[] = [
    { name: 'from', label: t('table.from', { field: t('audit.at') }), kind: 'instant' },
    { name: 'to', label: t('table.to', { field: t('audit.at') }), kind: 'instant' },
    entity,
    {
      ...action,
      kind: 'choice',
      values: ACTIONS,
      valueLabels: Object.fromEntries(ACTIONS.map((verb) => [verb, t(`history.${verb}`)])),
    },
    { name: 'actor', label: t('audit.actor.filter') },
    { name: 'recordId', label: t('audit.record.filter') },
  ];
  return (
    <MenuPage>
      <DataTable<Entry>
        path="/audit/entries"
        label={t('audit.entries')}
        filters={filters}
        columns={[
          ...facts,
          {
            name: 'changes',
            label: t('audit.changes'),
            render: (entry) => entry.action === 'update' && <Summary entry={entry} />,
          },
        ]}
        rowActions={(entry) => (
          <IconButton icon={IconEye} label={t('system.details')} onClick={() => setOpened(entry)} />
        )}
        empty={<Empty icon={IconHistory} title={t('history.none')} />}
      />
      {opened && (
        <Dialog title={t('system.details')} size={820} onClose={() => setOpened(undefined)}>
          <Stack>
            <Facts record={opened} fields={[...facts, { name: 'correlationId', label: t('system.correlation') }]} />
            <Values entry={opened} />
          </Stack>
        </Dialog>
      )}
    </MenuPage>
  );
}

function Summary({ entry }: { entry: Entry }) {
  const { t } = useTranslation();
  const count = Object.keys({ ...entry.before, ...entry.after }).length;
  return count > FEW_CHANGES ? t('audit.fields', { count }) : <Changes entry={entry} />;
}

/** An entry holds only what changed, so most know their record by its id alone. */
function RecordName({ entry: { entity: name, recordId, part, action, before, after } }: { entry: Entry }) {
  const entity = useReadableEntity(name);
  const values = part || action === 'update' ? {} : (after ?? before);
  const caption = UUID.test(recordId) ? recordNames({ ...values, id: recordId })[0] : recordId;
  if (!entity || (action === 'delete' && !part)) return caption;
  return (
    <Anchor component={Link} to={recordPath(entity, recordId)}>
      {caption}
    </Anchor>
  );
}

/** As they are stored, since this is the evidence. */
function Values({ entry: { entity, before, after } }: { entry: Entry }) {
  const { t } = useTranslation();
  const rows = Object.keys({ ...before, ...after }).map((name) => ({
    field: fieldLabel(name.replace(/^ext\./, ''), DEFINITIONS.get(entity) ?? entity),
    before: before?.[name],
    after: after?.[name],
  }));
  const columns = ['field', ...(before ? ['before'] : []), ...(after ? ['after'] : [])];
  return (
    <Panel padding={0}>
      <RowsTable
        label={t('audit.changes')}
        rows={rows}
        columns={columns.map((name) => ({
          name,
          label: t(`audit.${name}`),
          kind: name === 'field' ? 'text' : 'longText',
        }))}
      />
    </Panel>
  );
}
