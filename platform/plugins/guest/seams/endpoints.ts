import type { Endpoints } from '../../../../api/v1/index.js';
import { registerCallback } from '../host.js';

export const endpoints: Endpoints = {
  register: (method, path, handler, options) =>
    registerCallback('endpoints.register', { method, path, options }, handler),
};
