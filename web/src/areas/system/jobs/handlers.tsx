import { Anchor, Button } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { createSearchParams, Link } from 'react-router';
import { useCan } from '../../../account/account.js';
import { answer, api, type Row } from '../../../api/client.js';
import { controlOf } from '../../../kit/form/default-layout.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { LocalTable } from '../../../kit/table/local-table.js';
import { isChangeable, type JobListProps } from './job.js';
import { RunDialog, type Run } from './runs.js';

export function Handlers({ keys }: JobListProps) {
  const { t } = useTranslation();
  const mayRun = useCan()('jobs.job.run');
  const [chosen, setChosen] = useState<string>();
  const [run, setRun] = useState<Run>();
  const properties = { data: { type: 'object', description: t('jobs.data.hint') }, inBackground: { type: 'boolean' } };
  function start(key: string, { data, inBackground }: { data?: Row; inBackground?: boolean }) {
    const call = { params: { path: { key } }, body: { data } };
    return answer(
      inBackground ? api.POST('/jobs/handlers/{key}/runs', call) : api.POST('/jobs/handlers/{key}/trigger', call),
    );
  }
  const actions = ({ id }: { id: string }) => (
    <>
      <Anchor component={Link} to={`?${createSearchParams({ handlerKey: id })}`} mr="sm">
        {t('jobs.runs')}
      </Anchor>
      {mayRun && (
        <Button variant="default" size="compact-sm" disabled={!isChangeable(id)} onClick={() => setChosen(id)}>
          {t('jobs.run')}
        </Button>
      )}
    </>
  );
  return (
    <>
      <LocalTable
        label={t('jobs.handlers')}
        rows={keys.map((id) => ({ id }))}
        columns={[{ name: 'id', label: t('field.Job.handlerKey') }]}
        textsOf={({ id }) => [id]}
        rowActions={actions}
      />
      {chosen && (
        <FormDialog
          title={chosen}
          size="md"
          scope="Job"
          schema={{ type: 'object', properties }}
          uiSchema={{ type: 'VerticalLayout', elements: Object.keys(properties).map((name) => controlOf(name)) }}
          action={t('jobs.run')}
          onSubmit={(body: Row) => start(chosen, body)}
          onSuccess={setRun}
          onClose={() => setChosen(undefined)}
        />
      )}
      {run && <RunDialog run={run} onClose={() => setRun(undefined)} />}
    </>
  );
}
