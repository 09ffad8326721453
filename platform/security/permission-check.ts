import { ForbiddenError, message } from '../../api/v1/index.js';
import { currentCall, EVERY_PERMISSION, type CallContext } from '../context/call-context.js';

export function hasPermission(permission: string, call: CallContext = currentCall()): boolean {
  const isHeld = call.permissions.has(EVERY_PERMISSION) || call.permissions.has(permission);
  if (isHeld) call.usedPermissions?.add(permission);
  return isHeld;
}

export function requirePermission(permission: string, call: CallContext = currentCall()): void {
  if (!hasPermission(permission, call))
    throw new ForbiddenError(message('security.permission.missing', { permission }));
}
