import { Injectable } from '@nestjs/common';
import { NotFoundError, type JobHandler, type Registration } from '../../api/v1/index.js';
import { OwnedRegistry, type Registrant } from '../background/owned-registry.js';
import { requireValid } from '../background/require-valid.js';
import { jobKey } from './job-shapes.js';

export interface RegisteredHandler extends JobHandler {
  readonly registrant: Registrant;
}

/** The job handlers that this server can run. */
@Injectable()
export class Handlers {
  private readonly registry = new OwnedRegistry<RegisteredHandler>('job handler');

  add(registrant: Registrant, handler: JobHandler): Registration {
    const { key, concurrent } = handler;
    requireValid('key', jobKey, key);
    return this.registry.add(registrant, key, { key, concurrent, registrant, execute: handler.execute.bind(handler) });
  }

  keys(): string[] {
    return keysOf(this.registry.list());
  }

  keysOf(registrant: Registrant): string[] {
    return keysOf(this.registry.listOf(registrant));
  }

  find(key: string): RegisteredHandler | undefined {
    return this.registry.find(key);
  }

  get(key: string): RegisteredHandler {
    const handler = this.find(key);
    if (!handler) throw new NotFoundError(`There is no job handler '${key}'.`);
    return handler;
  }
}

function keysOf(handlers: readonly JobHandler[]): string[] {
  return handlers.map(({ key }) => key).sort();
}
