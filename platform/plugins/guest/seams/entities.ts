import type { EntitySeams } from '../../../../api/v1/index.js';

export const entitySeams = {} as EntitySeams;
