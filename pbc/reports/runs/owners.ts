import { Injectable } from '@nestjs/common';
import { ForbiddenError, message } from '../../../api/v1/index.js';
import { currentCall, EVERY_PERMISSION, type CallContext } from '../../../platform/context/call-context.js';
import { Authentication } from '../../../platform/security/authentication.js';

export const OVERSEE_PERMISSION = 'reports.run.oversee';

/** In whose name work goes on after their request. */
export interface Ownership {
  /** The principal's label. */
  readonly owner: string;
  readonly ownerId: string;
  /** Set if the request held less than its user, as an API key may. The work never gets more. */
  readonly permissionLimit: readonly string[] | null;
}

@Injectable()
export class Owners {
  constructor(private readonly authentication: Authentication) {}

  async current(): Promise<Ownership> {
    const { principal, permissions } = currentCall();
    const user = principal.kind === 'user' ? await this.authentication.lookUp(principal.id) : undefined;
    const holdsAll =
      permissions.has(EVERY_PERMISSION) || [...(user?.permissions ?? [])].every((key) => permissions.has(key));
    return { owner: principal.label, ownerId: principal.id, permissionLimit: holdsAll ? null : [...permissions] };
  }

  /** With the roles and permissions that the owner has now. */
  async callOf({ owner, ownerId, permissionLimit, locale }: Ownership & { locale: string }): Promise<CallContext> {
    const user = await this.authentication.lookUp(ownerId);
    if (!user) throw new ForbiddenError(message('reports.owner.gone', { owner }));
    const isHeld = (key: string) => user.permissions.has(EVERY_PERMISSION) || user.permissions.has(key);
    const permissions = permissionLimit ? new Set(permissionLimit.filter(isHeld)) : user.permissions;
    return { principal: user.principal, permissions, locale, correlationId: currentCall().correlationId };
  }
}
