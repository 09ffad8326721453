import { Button, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { request, type Row, type Schemas } from '../../api/client.js';
import { download } from '../../api/download.js';
import { lazyPart, type RecordPartProps } from '../../frame/area.js';
import { humanize, messageAmong } from '../../i18n/labels.js';
import { valueAt } from '../../kit/fields/field.js';
import { notifyFailure, useAction } from '../../kit/use-action.js';
import { useEntity, type Entity } from '../../metadata/entities.js';
import { urlOf, useMayCall } from './routes.js';

const FormDialog = lazyPart(() => import('../../kit/form/form-dialog.js'), 'FormDialog');

const READ_FILES = 'files.file.read';

type Action = Schemas['EntityAction'];

interface ActionsProps {
  readonly entity: Entity;
  /** The entity's record, or a row of one of its lists. */
  readonly record: Row;
  readonly look: ButtonProps;
}

export function RecordActions({ entity: name, record }: RecordPartProps) {
  const entity = useEntity(name);
  return entity?.actions && <Actions {...{ entity, record }} actions={entity.actions} look={{ variant: 'default' }} />;
}

/** Those that suit the record, and that the user may take. */
export function Actions({ actions, ...shared }: ActionsProps & { actions: readonly Action[] }) {
  const can = useCan();
  const mayCall = useMayCall(shared.entity);
  const suits = ({ when = {} }: Action) =>
    Object.entries(when).every(([field, values]) => [values].flat().includes(valueAt(shared.record, field)));
  const isAllowed = ({ endpoint }: Action) => (endpoint ? mayCall('POST', endpoint) : can(READ_FILES));
  return actions
    .filter((action) => suits(action) && isAllowed(action))
    .map((action) => <ActionButton key={action.name} action={action} {...shared} />);
}

function ActionButton({ action, entity, record, look }: ActionsProps & { action: Action }) {
  const { t } = useTranslation();
  const can = useCan();
  const [isAsking, setAsking] = useState(false);
  const { name, endpoint, schema } = action;
  const label = messageAmong(`action.${entity.name}.${name}`) ?? action.label ?? humanize(name);
  const done = endpoint && t('declared.done', { label });

  async function act(body?: unknown) {
    const result = endpoint ? await request('POST', urlOf(entity, endpoint, record), { body }) : record;
    const key = action.download && valueAt(result, action.download);
    // The action itself has been carried out by now, so this failure must not invite a second try.
    if (typeof key === 'string' && can(READ_FILES))
      await download('/files/download', { query: { key } }).catch(notifyFailure);
  }
  const acting = useAction(() => act(), { done });
  return (
    <>
      <Button
        {...look}
        leftSection={action.download && <IconDownload size={15} />}
        loading={acting.isPending}
        onClick={() => (schema ? setAsking(true) : acting.mutate())}
      >
        {label}
      </Button>
      <Suspense>
        {isAsking && (
          <FormDialog
            title={label}
            schema={{ type: 'object', ...schema }}
            scope={entity.name}
            action={action.download ? t('action.download') : undefined}
            onSubmit={act}
            done={done}
            onClose={() => setAsking(false)}
          />
        )}
      </Suspense>
    </>
  );
}
