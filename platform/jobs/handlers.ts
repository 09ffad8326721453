import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError, type JobHandler, type Registration } from '../../api/v1/index.js';
import { OwnedRegistry, type Registrant } from '../background/owned-registry.js';
import { requireValid } from '../background/require-valid.js';
import { jobKey } from './job-shapes.js';

/** Places on one server, which the runs of one or more handlers share. */
export class JobPlaces {
  private taken = 0;

  constructor(private readonly count: number) {}

  /** Resolves to false, and does not wait, if no place is free. */
  async whileHolding(work: () => Promise<boolean>): Promise<boolean> {
    if (this.taken >= this.count) return false;
    this.taken++;
    return work().finally(() => this.taken--);
  }
}

/** What only a core module may say of its handler. */
export interface CoreJobHandler extends JobHandler {
  /** Its module keeps its own record of each run, so no route offers it, or changes its runs and schedules. */
  readonly isInternal?: boolean;
  /** For long runs, which would otherwise take every lane. */
  readonly places?: JobPlaces;
}

export interface RegisteredHandler extends CoreJobHandler {
  readonly registrant: Registrant;
}

/** The job handlers that this server can run. */
@Injectable()
export class Handlers {
  private readonly registry = new OwnedRegistry<RegisteredHandler>('job handler');

  add(registrant: Registrant, handler: CoreJobHandler): Registration {
    const { key, concurrent, isInternal, places } = handler;
    requireValid('key', jobKey, key);
    const execute = handler.execute.bind(handler);
    return this.registry.add(registrant, key, { key, concurrent, isInternal, places, registrant, execute });
  }

  keys(): string[] {
    return keysOf(this.registry.list());
  }

  /** Those that operators may start. */
  offeredKeys(): string[] {
    return keysOf(this.registry.list().filter(({ isInternal }) => !isInternal));
  }

  keysOf(registrant: Registrant): string[] {
    return keysOf(this.registry.listOf(registrant));
  }

  find(key: string): RegisteredHandler | undefined {
    return this.registry.find(key);
  }

  /** @throws ConflictError if the handler's runs and schedules are for its module alone to change. */
  refuseIfInternal(key: string): void {
    const handler = this.find(key);
    if (handler?.isInternal)
      throw new ConflictError(`The job '${key}' belongs to ${handler.registrant.owner}: use its own routes.`);
  }

  getOffered(key: string): RegisteredHandler {
    const handler = this.find(key);
    if (!handler || handler.isInternal) throw new NotFoundError(`There is no job handler '${key}'.`);
    return handler;
  }
}

function keysOf(handlers: readonly JobHandler[]): string[] {
  return handlers.map(({ key }) => key).sort();
}
