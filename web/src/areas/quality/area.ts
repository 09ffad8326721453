import { lazyPart, type Area } from '../../frame/area.js';

const INSPECTIONS = 'quality.inspection.read';

export const area: Area = {
  routes: [
    {
      path: '/quality/inspections',
      permission: INSPECTIONS,
      screen: lazyPart(() => import('./lists.js'), 'InspectionList'),
    },
    {
      path: '/quality/inspections/:id',
      permission: INSPECTIONS,
      screen: lazyPart(() => import('./inspection-screen.js'), 'InspectionScreen'),
    },
    {
      path: '/quality/plans',
      permission: 'quality.plan.read',
      screen: lazyPart(() => import('./lists.js'), 'PlanList'),
    },
  ],
};
