import { useQuery } from '@tanstack/react-query';
import { Fragment, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { request } from '../../api/client.js';
import { lazyPart } from '../../frame/area.js';
import { PendingPage } from '../../kit/pending-page.js';

const GenericScreen = lazyPart(() => import('../../generic/generic-screen.js'), 'GenericScreen');

interface WithRecordProps<Item> {
  readonly path: string;
  readonly children: (record: Item) => ReactNode;
}

/** The screen of the record that the address names, or its loading or error state. */
export function WithRecord<Item>({ path, children }: WithRecordProps<Item>) {
  const { id = '' } = useParams();
  const url = `${path}/${encodeURIComponent(id)}`;
  const query = useQuery({
    queryKey: ['record', url],
    queryFn: () => request<Item>('GET', url),
    enabled: id !== 'new',
  });
  // The route `:id` catches this address too.
  if (id === 'new') return <GenericScreen />;
  if (query.data) return <Fragment key={url}>{children(query.data)}</Fragment>;
  return <PendingPage query={query} />;
}
