import { lazyPart, type Area } from '../../frame/area.js';

const PRICES = 'catalog.price.read';

export const area: Area = {
  routes: [{ path: '/catalog/prices', permission: PRICES, screen: lazyPart(() => import('./prices.js'), 'PriceList') }],
  recordParts: [
    {
      slot: 'main',
      entities: ['Item', 'Partner'],
      permission: PRICES,
      order: 1,
      component: lazyPart(() => import('./prices.js'), 'Prices'),
    },
    { slot: 'side', entities: ['Item'], order: -1, component: lazyPart(() => import('./item-links.js'), 'ItemLinks') },
  ],
};
