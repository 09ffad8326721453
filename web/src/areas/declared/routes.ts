import { useCan } from '../../account/account.js';
import type { Row } from '../../api/client.js';
import { endpointOf, type Entity } from '../../metadata/entities.js';
import { useOperations } from '../../metadata/operations.js';

export const urlOf = (entity: Entity, endpoint: string, record: Row) =>
  endpointOf({ ...entity, endpoint }).replaceAll('{id}', encodeURIComponent(String(record.id)));

/** Whether the entity's owner has this route, and the user may call it. */
export function useMayCall(entity: Entity): (method: string, endpoint: string) => boolean {
  const can = useCan();
  const find = useOperations();
  return (method, endpoint) => {
    const operation = find(method, endpointOf({ ...entity, endpoint }));
    return operation !== undefined && can(operation.permission);
  };
}
