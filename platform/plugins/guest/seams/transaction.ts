import type { Transaction } from '../../../../api/v1/index.js';
import { callHostAround } from '../host.js';

export const transaction: Transaction = {
  run: (work) => callHostAround('transaction.run', work),
};
