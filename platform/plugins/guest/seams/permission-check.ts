import type { PermissionCheck } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const permissionCheck: PermissionCheck = {
  has: (permission) => callHost('permissionCheck.has', { permission }),
  require: (permission) => callHost('permissionCheck.require', { permission }),
};
