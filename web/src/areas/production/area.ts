import { lazyPart, type Area } from '../../frame/area.js';

const WORK_ORDERS = 'production.work-order.read';

export const area: Area = {
  routes: [
    {
      path: '/production/work-orders',
      permission: WORK_ORDERS,
      screen: lazyPart(() => import('./lists.js'), 'WorkOrderList'),
    },
    {
      path: '/production/work-orders/:id',
      permission: WORK_ORDERS,
      screen: lazyPart(() => import('./work-order-screen.js'), 'WorkOrderScreen'),
    },
    {
      path: '/production/bills-of-materials',
      permission: 'production.bill.read',
      screen: lazyPart(() => import('./lists.js'), 'BillList'),
    },
  ],
  recordParts: [
    {
      slot: 'actions',
      entities: ['BillOfMaterials'],
      component: lazyPart(() => import('./work-order-actions.js'), 'MakeFromBill'),
    },
  ],
};
