import { ForbiddenError } from '../../api/v1/index.js';
import { currentCall, EVERY_PERMISSION, type CallContext } from '../context/call-context.js';

export function hasPermission(permission: string, { permissions }: CallContext = currentCall()): boolean {
  return permissions.has(EVERY_PERMISSION) || permissions.has(permission);
}

export function requirePermission(permission: string, call: CallContext = currentCall()): void {
  if (!hasPermission(permission, call)) throw new ForbiddenError(`You need the permission '${permission}' to do this.`);
}
