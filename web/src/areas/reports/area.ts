import { lazyPart, type Area } from '../../frame/area.js';

export const area: Area = {
  recordParts: [{ slot: 'print', component: lazyPart(() => import('./print/print-menu.js'), 'PrintMenu') }],
};
