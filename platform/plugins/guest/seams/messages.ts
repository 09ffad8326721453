import type { MessageSeams } from '../../../../api/v1/index.js';

export const messageSeams = {} as MessageSeams;
