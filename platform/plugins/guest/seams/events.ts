import type { EventSeams } from '../../../../api/v1/index.js';

export const eventSeams = {} as EventSeams;
