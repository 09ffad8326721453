import type { JobSeams } from '../../../../api/v1/index.js';

export const jobSeams = {} as JobSeams;
