import { lazyPart, type Area } from '../../frame/area.js';

export const area: Area = { routes: [{ path: '/', screen: lazyPart(() => import('./home.js'), 'Home') }] };
