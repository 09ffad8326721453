import { Button, FileButton } from '@mantine/core';
import { IconRoute, IconUpload } from '@tabler/icons-react';
import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useCan } from '../../../account/account.js';
import { request, type Schemas } from '../../../api/client.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty, ErrorAlert } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { useSave } from '../../../kit/use-action.js';
import { DEPLOY } from '../permissions.js';
import { nameOf, originOf, type Definition } from './definition.js';

export function DefinitionsScreen() {
  const { t } = useTranslation();
  const can = useCan();
  const navigate = useNavigate();
  const forgetChoice = useRef<() => void>(null);
  function deploy(file: File) {
    const body = new FormData();
    body.append('file', file);
    forgetChoice.current?.();
    return request<Schemas['DeploymentView']>('POST', '/workflow/definitions', { body });
  }
  const deploying = useSave(deploy, {
    done: t('workflows.deployed'),
    onSuccess: ({ definitions: [first] }) => first && void navigate(`/workflow/definitions/${first.id}`),
  });
  const upload = (
    <FileButton resetRef={forgetChoice} accept=".bpmn,.xml" onChange={(file) => file && deploying.mutate(file)}>
      {(button) => (
        <Button {...button} leftSection={<IconUpload size={15} />} loading={deploying.isPending}>
          {t('workflows.deploy')}
        </Button>
      )}
    </FileButton>
  );
  return (
    <MenuPage actions={can(DEPLOY) && upload}>
      <ErrorAlert error={deploying.error} />
      <DataTable<Definition>
        path="/workflow/definitions"
        label={t('menu.workflow.definitions')}
        columns={[
          { name: 'name', render: nameOf },
          { name: 'key', label: t('workflows.key') },
          { name: 'version', label: t('workflows.version'), kind: 'integer' },
          { name: 'owner', label: t('workflows.origin'), render: originOf },
          { name: 'deployedAt', label: t('workflows.deployed-at'), kind: 'instant' },
        ]}
        rowLink={({ id }) => `/workflow/definitions/${id}`}
        empty={<Empty icon={IconRoute} title={t('table.empty')} />}
      />
    </MenuPage>
  );
}
