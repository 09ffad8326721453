import { Badge, Button } from '@mantine/core';
import { IconDownload, IconPlayerPlay } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { loginOf } from '../../../account/login-of.js';
import { request } from '../../../api/client.js';
import { download } from '../../../api/download.js';
import { lazyPart } from '../../../frame/area.js';
import { confirm } from '../../../kit/confirm.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Loaded } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { notifyFailure, useAction } from '../../../kit/use-action.js';
import { DiagramPanel } from '../diagram/diagram-panel.js';
import { InstancesTable } from '../instances/instances-table.js';
import { DEPLOY, READ_INSTANCES, START } from '../permissions.js';
import { nameOf, originOf, type Definition } from './definition.js';

const StartDialog = lazyPart(() => import('./start-dialog.js'), 'StartDialog');

export function DefinitionScreen() {
  const { t } = useTranslation();
  const can = useCan();
  const url = `/workflow/definitions/${encodeURIComponent(useParams().id ?? '')}`;
  const query = useQuery({ queryKey: ['record', url], queryFn: () => request<Definition>('GET', url) });
  const definition = query.data;
  const versionOf = ({ version }: Definition) => t('workflows.version.number', { version });
  const stateOf = ({ current }: Definition) => (
    <Badge color={current ? 'green' : 'gray'}>{current ? t('workflows.current') : t('workflows.not-current')}</Badge>
  );
  return (
    <MenuPage
      title={definition && nameOf(definition)}
      description={definition && [definition.key, versionOf(definition), originOf(definition)].join(' · ')}
      badge={definition && stateOf(definition)}
      actions={definition && <Actions definition={definition} url={url} />}
    >
      <Loaded query={query}>
        {({ id, key }) => (
          <>
            <DiagramPanel definitionId={id} />
            {can(READ_INSTANCES) && (
              <InstancesTable processDefinitionKey={key} title={t('menu.workflow.process-instances')} />
            )}
            <DataTable<Definition>
              title={t('workflows.versions')}
              label={t('workflows.versions')}
              path="/workflow/definitions"
              query={{ key }}
              statePrefix="versions."
              pageSize={10}
              columns={[
                { name: 'version', label: t('workflows.version'), render: versionOf },
                { name: 'status', render: stateOf },
                { name: 'deployedAt', label: t('workflows.deployed-at'), kind: 'instant' },
                {
                  name: 'deployedBy',
                  label: t('workflows.by'),
                  render: (version) => (version.owner === 'user' ? loginOf(version.deployedBy) : originOf(version)),
                },
              ]}
              rowLink={(version) => `/workflow/definitions/${version.id}`}
            />
          </>
        )}
      </Loaded>
    </MenuPage>
  );
}

function Actions({ definition, url }: { definition: Definition; url: string }) {
  const { t } = useTranslation();
  const can = useCan();
  const [isStarting, setStarting] = useState(false);
  const retiring = useAction(() => request('POST', `${url}/retire`));
  async function askToRetire() {
    const action = t('workflows.retire');
    if (await confirm({ title: nameOf(definition), message: t('workflows.retire.hint'), action, tone: 'danger' }))
      retiring.mutate();
  }
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconDownload size={15} />}
        onClick={() => void download(`${url}/xml`).catch(notifyFailure)}
      >
        {t('action.download')}
      </Button>
      {definition.current && definition.owner === 'user' && can(DEPLOY) && (
        <Button variant="default" loading={retiring.isPending} onClick={() => void askToRetire()}>
          {t('workflows.retire')}
        </Button>
      )}
      {definition.current && can(START) && (
        <Button leftSection={<IconPlayerPlay size={15} />} onClick={() => setStarting(true)}>
          {t('workflows.start')}
        </Button>
      )}
      <Suspense>{isStarting && <StartDialog definition={definition} onClose={() => setStarting(false)} />}</Suspense>
    </>
  );
}
