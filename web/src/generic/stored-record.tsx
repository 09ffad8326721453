import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { request, type Row } from '../api/client.js';
import { bodyOf } from '../kit/form/form-data.js';
import { RecordForm } from '../kit/form/record-form.js';
import { PendingPage } from '../kit/pending-page.js';
import { RecordPage } from '../kit/record/record-page.js';
import type { Operation } from '../metadata/operations.js';
import { RecordActions } from './record-actions.js';
import { layoutOf, patchOf, storedSchema, writableSchema } from './record-schemas.js';
import { useResource, type Resource } from './resource.js';
import { refuseMissing } from './user-layout.js';

interface StoredRecordProps {
  /** The path of its menu entry. */
  readonly path: string;
  /** Left out where the path has just one record, as the company's has. */
  readonly id?: string;
  /** Stands below the form. */
  readonly children?: ReactNode;
}

export function StoredRecord({ path, id, children }: StoredRecordProps) {
  const resource = useResource(path);
  const url = id === undefined ? resource.endpoint : `${resource.endpoint}/${encodeURIComponent(id)}`;
  const query = useQuery({ queryKey: ['record', url], queryFn: () => request('GET', url) });
  const record = query.data;
  if (!record) return <PendingPage query={query} />;
  return (
    <RecordPage
      entity={resource.entity?.name ?? ''}
      record={record}
      title={id === undefined ? resource.label : undefined}
      actions={id !== undefined && <RecordActions resource={resource} record={record} url={url} />}
    >
      <Details resource={resource} record={record} url={url} tail={id === undefined ? '' : '/{id}'} />
      {children}
    </RecordPage>
  );
}

function Details({ resource, record, url, tail }: { resource: Resource; record: Row; url: string; tail: string }) {
  const { t } = useTranslation();
  const method = ['PATCH', 'PUT'].find((candidate) => resource.allowed(candidate, tail));
  const change = method === undefined ? undefined : resource.allowed(method, tail);
  const writable = change ? writableSchema(resource, change.body) : {};
  function save(changes: Row, data: Row) {
    refuseMissing(resource.form, writable, data);
    const fields = method === 'PUT' ? (bodyOf(writable, data) as Row) : patchOf(writable, changes);
    return request(String(method), url, {
      body: { ...fields, ...(takesVersion(change, record) && { version: changes.version }) },
    });
  }
  return (
    <RecordForm
      schema={storedSchema(resource, writable)}
      uiSchema={layoutOf(resource)}
      scope={resource.entity?.name}
      record={record}
      readOnly={Object.keys(writable.properties ?? {}).length === 0}
      onSave={save}
      done={t('record.saved')}
    />
  );
}

function takesVersion(change: Operation | undefined, record: Row): boolean {
  return 'version' in (change?.body.properties ?? record);
}
