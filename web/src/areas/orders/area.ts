import { lazyPart, type Area } from '../../frame/area.js';
import { SIDES } from './sides.js';

const OrderList = lazyPart(() => import('./order-list.js'), 'OrderList');
const OrderScreen = lazyPart(() => import('./order-screen.js'), 'OrderScreen');
const NewOrder = lazyPart(() => import('./editor/order-editor.js'), 'NewOrder');
const EditOrder = lazyPart(() => import('./editor/order-editor.js'), 'EditOrder');
const DeliveryList = lazyPart(() => import('./deliveries.js'), 'DeliveryList');
const DeliveryScreen = lazyPart(() => import('./deliveries.js'), 'DeliveryScreen');

export const area: Area = {
  routes: SIDES.flatMap(({ path, permissions, deliveries }) => [
    { path, permission: `${permissions}.read`, screen: OrderList },
    { path: `${path}/new`, permission: `${permissions}.create`, screen: NewOrder },
    { path: `${path}/:id`, permission: `${permissions}.read`, screen: OrderScreen },
    { path: `${path}/:id/edit`, permission: `${permissions}.update`, screen: EditOrder },
    { path: deliveries.path, permission: `${permissions}.read`, screen: DeliveryList },
    { path: `${deliveries.path}/:id`, permission: `${permissions}.read`, screen: DeliveryScreen },
  ]),
  recordParts: [
    { slot: 'main', entities: ['Partner'], component: lazyPart(() => import('./partner-orders.js'), 'PartnerOrders') },
  ],
};
