import { Injectable } from '@nestjs/common';
import { message, NotFoundError } from '../../../api/v1/index.js';
import { currentCall, EVERY_PERMISSION } from '../../../platform/context/call-context.js';
import { hasPermission } from '../../../platform/security/permission-check.js';
import { Library } from '../library/library.js';
import { OVERSEE_PERMISSION } from './owners.js';
import { RunStore, type Sight, type StoredRun } from './run-store.js';

/** A run shows only to someone who may run its report now, and who holds every permission that its data needed. */
@Injectable()
export class RunAccess {
  constructor(
    private readonly library: Library,
    private readonly store: RunStore,
  ) {}

  async sight(): Promise<Sight> {
    const { principal, permissions } = currentCall();
    return {
      paths: (await this.library.list()).map(({ path }) => path),
      ownerId: hasPermission(OVERSEE_PERMISSION) ? null : principal.id,
      permissions: permissions.has(EVERY_PERMISSION) ? null : [...permissions],
    };
  }

  /** A workflow's result is for whoever the process hands its id to. */
  async getForReading(id: string): Promise<StoredRun> {
    return this.require(id, (run) => run.origin === 'WORKFLOW' || isInCharge(run));
  }

  /** For its owner, or an overseer. */
  async get(id: string): Promise<StoredRun> {
    return this.require(id, isInCharge);
  }

  private async require(id: string, isAllowed: (run: StoredRun) => boolean): Promise<StoredRun> {
    const run = await this.store.find(id);
    if (run && isAllowed(run) && run.usedPermissions.every((key) => hasPermission(key))) {
      const { entry } = await this.library.lookUp(run.path);
      if (entry && (await this.library.mayUse(entry))) return run;
    }
    throw new NotFoundError(message('reports.run.missing', { id }));
  }
}

export function isInCharge({ ownerId }: { readonly ownerId: string }): boolean {
  return ownerId === currentCall().principal.id || hasPermission(OVERSEE_PERMISSION);
}
