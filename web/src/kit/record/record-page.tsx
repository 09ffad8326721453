import { Stack } from '@mantine/core';
import { usePrefetchQuery } from '@tanstack/react-query';
import { Suspense, type ReactNode } from 'react';
import { useCan } from '../../account/account.js';
import type { Row } from '../../api/client.js';
import type { RecordPart, RecordPartProps } from '../../frame/area.js';
import { AREAS } from '../../frame/areas.js';
import { recordCaption } from '../../metadata/entities.js';
import { openApiQuery } from '../../metadata/operations.js';
import { MenuPage } from '../menu-page.js';
import classes from '../page.module.css';
import { StatusBadge } from '../status-badge.js';

interface RecordPageProps {
  /** Its name in metadata, by which areas contribute their parts. */
  readonly entity: string;
  readonly record: object;
  /** Its code and name, if left out. */
  readonly title?: string;
  readonly description?: ReactNode;
  /** The badge of its `status`, if left out. */
  readonly state?: ReactNode;
  /** What can be done next, the primary action last. */
  readonly actions?: ReactNode;
  /** Panels above the attachments and the history, such as linked documents. */
  readonly side?: ReactNode;
  readonly children: ReactNode;
}

const PARTS = AREAS.flatMap(({ recordParts = [] }) => recordParts).sort(
  (one, other) => (one.order ?? 0) - (other.order ?? 0),
);

export function RecordPage({ entity, title, description, state, actions, side, children, ...props }: RecordPageProps) {
  // An action's dialog is drawn from it, and should open at once.
  usePrefetchQuery(openApiQuery);
  const record = props.record as Row;
  const status = record.archived ? 'ARCHIVED' : record.status;
  const parts = (slot: RecordPart['slot']) => <Parts {...{ slot, entity, record }} />;
  return (
    <MenuPage
      title={title ?? recordCaption(record)}
      description={description}
      badge={state ?? (typeof status === 'string' && <StatusBadge status={status} />)}
      actions={
        <>
          {parts('print')}
          {parts('actions')}
          {actions}
        </>
      }
    >
      <div className={classes.columns}>
        <Stack>
          {children}
          {parts('main')}
        </Stack>
        <Stack component="aside">
          {side}
          {parts('side')}
        </Stack>
      </div>
    </MenuPage>
  );
}

function Parts({ slot, entity, record }: RecordPartProps & Pick<RecordPart, 'slot'>) {
  const can = useCan();
  return PARTS.map(
    ({ component: Part, entities, permission, ...part }, index) =>
      part.slot === slot &&
      (entities?.includes(entity) ?? true) &&
      can(permission) && (
        <Suspense key={index}>
          <Part entity={entity} record={record} />
        </Suspense>
      ),
  );
}
