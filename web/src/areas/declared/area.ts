import { lazyPart, type Area } from '../../frame/area.js';

/** The buttons and lists that an entity's metadata declares. */
export const area: Area = {
  recordParts: [
    { slot: 'actions', component: lazyPart(() => import('./declared-actions.js'), 'RecordActions') },
    { slot: 'main', component: lazyPart(() => import('./declared-lists.js'), 'DeclaredLists') },
  ],
};
