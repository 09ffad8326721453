import { lazyPart, type Area } from '../../frame/area.js';

export const area: Area = {
  routes: [
    {
      path: '/first-run',
      permission: 'company.profile.update',
      screen: lazyPart(() => import('./set-up.js'), 'SetUp'),
    },
  ],
};
