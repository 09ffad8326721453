/** What sales and purchasing share: an order that is confirmed, then delivered and invoiced in parts. */
export { deliveryList } from './deliveries/delivery-shapes.js';
export { orderTables } from './migrations/001-order-tables.js';
export { orderRoutes } from './order-routes.js';
export { OrderDocument } from './orders/order-document.js';
export { orderList } from './orders/order-list.js';
export { Order } from './orders/order-shapes.js';
export { orderStates } from './orders/order-states.js';
export { OrderStore } from './orders/order-store.js';
export { keptOf, orderedQuantity, toDeliver, type Part, type Step } from './parts/progress.js';
export { StockValuation } from './stock-valuation.js';
export type { TradeSide } from './trade-side.js';
export { tradeProviders } from './trade.module.js';
