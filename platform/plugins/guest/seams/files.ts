import type { Files } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const files: Files = {
  put: (key, contentType, bytes) => callHost('files.put', { key, contentType, bytes }),
  get: (key) => callHost('files.get', { key }),
  list: (prefix, options) => callHost('files.list', { prefix, options }),
  delete: (key) => callHost('files.delete', { key }),
};
