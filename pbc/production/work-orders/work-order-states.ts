import { message, type WorkOrderStatus } from '../../../api/v1/index.js';
import { StateTable } from '../../../platform/records/index.js';

export const NOUN = message('production.work-order.noun');

export const STATUSES: readonly WorkOrderStatus[] = ['DRAFT', 'IN_PROGRESS', 'COMPLETED', 'SCRAPPED', 'CANCELLED'];

export type WorkOrderAction = 'edit' | 'start' | 'complete' | 'scrap' | 'cancel';

export const STATES = new StateTable<WorkOrderStatus, WorkOrderAction>(NOUN, {
  edit: ['DRAFT'],
  start: ['DRAFT'],
  complete: ['IN_PROGRESS'],
  scrap: ['IN_PROGRESS', 'COMPLETED'],
  cancel: ['DRAFT', 'IN_PROGRESS'],
});
