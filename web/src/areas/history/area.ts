import { lazyPart, type Area } from '../../frame/area.js';

const HistoryPanel = lazyPart(() => import('./history-panel.js'), 'HistoryPanel');

export const area: Area = {
  recordParts: [{ slot: 'side', order: 90, permission: 'audit.entry.read', component: HistoryPanel }],
};
