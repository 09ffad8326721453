import { Button, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { answer, api } from '../../../api/client.js';
import { humanize, messageAmong } from '../../../i18n/labels.js';
import { Dialog, DialogButtons } from '../../../kit/dialog.js';
import { Panel } from '../../../kit/page.js';
import { ErrorAlert, Loaded } from '../../../kit/states.js';
import { RowsTable } from '../../../kit/table/rows-table.js';
import { notifyDone } from '../../../kit/use-action.js';

/** The server deletes only what this has shown. */
export function PurgeDialog({ id, name, onClose }: { id: string; name: string; onClose: () => void }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const params = { path: { id } };
  const plan = useQuery({
    queryKey: ['purge', id],
    queryFn: () => answer(api.GET('/plugins/_admin/{id}/purge', { params })),
    gcTime: 0,
  });
  // Not an action, which would read the plug-in again.
  const purging = useMutation({
    mutationFn: (confirmation: string) => api.POST('/plugins/_admin/{id}/purge', { params, body: { confirmation } }),
    onError: () => plan.refetch(),
    onSuccess() {
      notifyDone(t('record.deleted'));
      void navigate('/plugins', { replace: true });
    },
  });
  return (
    <Dialog title={t('plugins.purge.question', { name })} size="lg" onClose={onClose}>
      <Stack>
        <Text size="sm">{t('record.delete.hint')}</Text>
        <ErrorAlert error={purging.error} />
        <Panel padding={0}>
          <Loaded query={plan}>
            {({ tables, files, customFields, others }) => (
              <RowsTable
                label={t('plugins.purge')}
                rows={[
                  ...tables.map((table) => ({ what: t('plugins.purge.table', table), count: table.rows })),
                  ...customFields.map((field) => ({ what: t('plugins.purge.field', field), count: field.records })),
                  { what: t('menu.files'), count: files },
                  ...Object.entries(others)
                    .filter(([, count]) => count !== 0)
                    .map(([kind, count]) => ({ what: messageAmong(`plugins.purge.${kind}`) ?? humanize(kind), count })),
                ]}
                columns={[
                  { name: 'what', label: t('plugins.purge.what') },
                  { name: 'count', label: t('plugins.purge.count'), kind: 'integer' },
                ]}
              />
            )}
          </Loaded>
        </Panel>
      </Stack>
      <DialogButtons>
        <Button variant="default" data-autofocus onClick={onClose}>
          {t('action.cancel')}
        </Button>
        <Button
          color="red"
          disabled={!plan.data}
          loading={purging.isPending}
          onClick={() => plan.data && purging.mutate(plan.data.confirmation)}
        >
          {t('plugins.purge')}
        </Button>
      </DialogButtons>
    </Dialog>
  );
}
