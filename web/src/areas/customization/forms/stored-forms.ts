import { useSuspenseQuery } from '@tanstack/react-query';
import { answer, api } from '../../../api/client.js';
import { DEFINITIONS } from '../../../api/query-client.js';
import { AREAS } from '../../../frame/areas.js';
import { endpointOf, useEntities, type Entity } from '../../../metadata/entities.js';
import { useOperations } from '../../../metadata/operations.js';
import type { Design } from './design/design.js';

export interface StoredForm extends Design {
  readonly id: string;
  readonly owner: string;
}

export const READ_FORMS = 'forms.form.read';

export const formPath = (id: string) => `/forms/${encodeURIComponent(id)}`;

/** As they were written, without the custom fields that the server adds for rendering. */
export function useStoredForms(): StoredForm[] {
  return useSuspenseQuery({
    queryKey: [DEFINITIONS, 'forms'],
    queryFn: () => answer(api.GET('/forms', { params: { query: { limit: 1000 } } })),
  }).data as unknown as StoredForm[];
}

const OWN_SCREENS = AREAS.flatMap(({ routes = [] }) => routes).map(({ path }) => path.replace(/:\w+/, ':id'));

/** Those whose records are entered on the generic screens. An order's screen, say, has a layout of its own. */
export function useDesignableEntities(): Entity[] {
  const find = useOperations();
  return useEntities().filter((entity) => {
    const [list, record] = [endpointOf(entity), `${endpointOf(entity)}/{id}`];
    const isEntered = find('POST', list) ?? find('PATCH', record) ?? find('PATCH', list);
    const hasOwnScreen = ['new', ':id'].some((tail) => OWN_SCREENS.includes(`${entity.path}/${tail}`));
    return entity.path && isEntered && !hasOwnScreen;
  });
}
