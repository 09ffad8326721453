import { lazyPart, type Area } from '../../frame/area.js';

const SERIES = 'company.number-series.read';
const LogoPanel = lazyPart(() => import('./logo-panel.js'), 'LogoPanel');
const SeriesPanel = lazyPart(() => import('./number-series.js'), 'SeriesPanel');
const SeriesScreen = lazyPart(() => import('./number-series.js'), 'SeriesScreen');

export const area: Area = {
  routes: [{ path: '/company/number-series', permission: SERIES, screen: SeriesScreen }],
  recordParts: [
    { slot: 'side', entities: ['Company'], component: LogoPanel },
    { slot: 'main', entities: ['Company'], permission: SERIES, component: SeriesPanel },
  ],
};
