import { lazyPart, type Area } from '../../frame/area.js';

const AttachmentsPanel = lazyPart(() => import('./attachments-panel.js'), 'AttachmentsPanel');

export const area: Area = { recordParts: [{ slot: 'side', order: 80, component: AttachmentsPanel }] };
