import { Suspense } from 'react';
import { lazyPart, type RecordPartProps } from '../../frame/area.js';
import { useEntity } from '../../metadata/entities.js';

// Few entities have one, and every record's screen loads this file.
const DeclaredList = lazyPart(() => import('./declared-list.js'), 'DeclaredList');

export function DeclaredLists({ entity: name, record }: RecordPartProps) {
  const entity = useEntity(name);
  return entity?.lists?.map((list) => (
    <Suspense key={list.name}>
      <DeclaredList {...{ entity, list, record }} />
    </Suspense>
  ));
}
