import { ForbiddenError, type Principal } from '../../api/v1/index.js';
import { currentCall, EVERY_PERMISSION, type CallContext } from '../context/call-context.js';
import type { Authentication } from '../security/authentication.js';
import { hasPermission } from '../security/permission-check.js';
import type { Definition } from './definitions/definitions.js';
import { UPLOADED } from './owners.js';

export const START_PERMISSION = 'workflow.instance.start';
export const SEND_PERMISSION = 'workflow.message.send';
export const USE_HANDLER_PERMISSION = 'workflow.handler.use';

/** Who started an instance or deployed a file, as they were then. */
export interface Actor {
  readonly principal: Principal;
  readonly permissions: readonly string[];
  readonly locale: string;
}

export function currentActor(): Actor {
  const { principal, permissions, locale } = currentCall();
  return { principal, permissions: [...permissions], locale };
}

function intersect(left: ReadonlySet<string>, right: ReadonlySet<string>): ReadonlySet<string> {
  if (left.has(EVERY_PERMISSION)) return right;
  return right.has(EVERY_PERMISSION) ? left : new Set([...left].filter((key) => right.has(key)));
}

/** Whose rights the steps of one run have. Nobody gains a right by starting, continuing or uploading a process. */
export class RunRights {
  private readonly calls: Map<Actor, CallContext>;

  /** @param starterCall Spares the look-up if the starter is the one who is calling now. */
  constructor(
    private readonly authentication: Authentication,
    private readonly starter: Actor,
    starterCall?: CallContext,
  ) {
    this.calls = new Map(starterCall ? [[starter, starterCall]] : []);
  }

  /** The starter's call, less whatever the uploader of one of these processes may not do. */
  async callWithin(definitions: readonly Definition[]): Promise<CallContext> {
    const call = await this.callOf(this.starter);
    let { permissions } = call;
    for (const { owner, deployer } of new Set(definitions)) {
      if (owner === UPLOADED) permissions = intersect(permissions, (await this.callOf(deployer)).permissions);
    }
    return { ...call, permissions };
  }

  async requireOfUploader({ owner, deployer, key }: Definition, permission: string): Promise<void> {
    if (owner !== UPLOADED || hasPermission(permission, await this.callOf(deployer))) return;
    throw new ForbiddenError(
      `${deployer.principal.label}, who uploaded '${key}', needs the permission '${permission}'.`,
    );
  }

  /** What the actor held then and still holds. A disabled user holds nothing. */
  private async callOf(actor: Actor): Promise<CallContext> {
    const known = this.calls.get(actor);
    if (known) return known;
    const { principal, locale } = actor;
    const then = { principal, permissions: new Set(actor.permissions) };
    const now = principal.kind === 'system' ? then : await this.authentication.lookUp(principal.id);
    const call = {
      principal: now?.principal ?? { ...principal, roles: [] },
      permissions: intersect(then.permissions, now?.permissions ?? new Set()),
      locale,
      correlationId: currentCall().correlationId,
    };
    this.calls.set(actor, call);
    return call;
  }
}
