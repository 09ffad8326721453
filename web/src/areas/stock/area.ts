import { lazyPart, type Area } from '../../frame/area.js';

const STOCK = 'inventory.stock.read';

export const area: Area = {
  routes: [
    { path: '/inventory/balances', permission: STOCK, screen: lazyPart(() => import('./balances.js'), 'Balances') },
    { path: '/inventory/valuation', permission: STOCK, screen: lazyPart(() => import('./balances.js'), 'Valuation') },
    {
      path: '/inventory/movements',
      permission: STOCK,
      screen: lazyPart(() => import('./movements.js'), 'MovementList'),
    },
    {
      path: '/inventory/movements/:id',
      permission: STOCK,
      screen: lazyPart(() => import('./movements.js'), 'MovementScreen'),
    },
    {
      path: '/warehousing/transfers',
      permission: 'warehousing.transfer.read',
      screen: lazyPart(() => import('./transfers.js'), 'TransferList'),
    },
    {
      path: '/warehousing/transfers/:id',
      permission: 'warehousing.transfer.read',
      screen: lazyPart(() => import('./transfers.js'), 'TransferScreen'),
    },
    {
      path: '/warehousing/pick-lists',
      permission: 'warehousing.pick-list.read',
      screen: lazyPart(() => import('./pick-lists.js'), 'PickLists'),
    },
    {
      path: '/warehousing/pick-lists/:id',
      permission: 'warehousing.pick-list.read',
      screen: lazyPart(() => import('./pick-lists.js'), 'PickListScreen'),
    },
    {
      path: '/warehousing/counts',
      permission: 'warehousing.count.read',
      screen: lazyPart(() => import('./counts.js'), 'CountList'),
    },
    {
      path: '/warehousing/counts/:id',
      permission: 'warehousing.count.read',
      screen: lazyPart(() => import('./counts.js'), 'CountScreen'),
    },
  ],
  recordParts: [
    {
      slot: 'side',
      order: -2,
      entities: ['Item'],
      permission: STOCK,
      component: lazyPart(() => import('./stock-panels.js'), 'ItemStock'),
    },
    {
      slot: 'main',
      entities: ['Location'],
      permission: STOCK,
      component: lazyPart(() => import('./stock-panels.js'), 'LocationStock'),
    },
  ],
};
