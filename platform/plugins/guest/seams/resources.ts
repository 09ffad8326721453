import type { Resources } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const resources: Resources = {
  read: (path) => callHost('resources.read', { path }),
};
