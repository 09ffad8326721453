import { Injectable } from '@nestjs/common';
import { ConflictError, ForbiddenError, type Registration, type TaskHandler } from '../../api/v1/index.js';
import { OwnedRegistry, type Registrant } from '../background/owned-registry.js';
import { requireValid } from '../background/require-valid.js';
import { matching } from '../http/index.js';
import { LIMITS } from './limits.js';
import { mayReach } from './owners.js';

const KEY = matching(
  new RegExp(`^[^\\s\\p{C}]{1,${LIMITS.nameLength}}$`, 'u'),
  `1 to ${LIMITS.nameLength} characters with no spaces`,
);

/** The step goes on by itself once one of these handlers is registered. */
export class MissingHandlerError extends ConflictError {
  constructor(readonly keys: readonly string[]) {
    super(`No task handler has the key ${keys.map((key) => `'${key}'`).join(' or ')}. Is its plug-in running?`);
  }
}

/** The task handlers of this server. */
@Injectable()
export class HandlerRegistry {
  private readonly entries = new OwnedRegistry<{ owner: string; handler: TaskHandler }>('task handler');

  add(registrant: Registrant, handler: TaskHandler): Registration {
    requireValid('key', KEY, handler.key);
    return this.entries.add(registrant, handler.key, { owner: registrant.owner, handler });
  }

  keys(): string[] {
    return this.entries
      .list()
      .map(({ handler }) => handler.key)
      .sort();
  }

  /** The handler with the first of `keys` that is registered. */
  find(keys: readonly string[], process: { readonly owner: string }): TaskHandler {
    const found = keys.map((key) => this.entries.find(key)).find((entry) => entry !== undefined);
    if (!found) throw new MissingHandlerError(keys);
    const { owner, handler } = found;
    if (mayReach(process.owner, owner)) return handler;
    throw new ForbiddenError(`A process of ${process.owner} may not call the handler '${handler.key}' of ${owner}.`);
  }
}
