import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { NotFoundError, type Jobs, type Registration } from '../../api/v1/index.js';
import { moduleRegistrant, type Registrant } from '../background/owned-registry.js';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { Handlers, type CoreJobHandler } from './handlers.js';
import { Queue } from './runs/queue.js';
import { Runner } from './runs/runner.js';
import { Schedules } from './schedules/schedules.js';

/** The jobs of one start of a plug-in. */
export interface StartingJobs {
  readonly jobs: Jobs;
  /** Puts its handlers into effect, in the transaction of `start`. */
  finishStart(): Promise<void>;
}

export interface CoreJobs extends Jobs {
  register(handler: CoreJobHandler): Registration;
}

/** Modules inject this class, and take their `Jobs` from `forOwner('core:<module>')`. */
@Injectable()
export class JobService implements OnApplicationBootstrap {
  constructor(
    private readonly database: Database,
    private readonly handlers: Handlers,
    private readonly queue: Queue,
    private readonly runner: Runner,
    private readonly schedules: Schedules,
    log: Log,
  ) {
    this.forOwner('core:jobs').register({
      key: 'vibeerp.jobs.ping',
      concurrent: true,
      execute: ({ data }) => log.info('The ping job ran', data),
    });
  }

  onApplicationBootstrap(): Promise<void> {
    return this.queue.open(this.handlers.keys());
  }

  forOwner(owner: string): CoreJobs {
    return this.jobsOf(moduleRegistrant(owner));
  }

  forPlugin({ owner, connections, isVisible }: Omit<Registrant, 'isStarted'>): StartingJobs {
    const registrant = { owner, connections, isVisible, isStarted: false };
    const finishStart = async () => {
      await this.queue.open(this.handlers.keysOf(registrant));
      registrant.isStarted = true;
    };
    return { jobs: this.jobsOf(registrant), finishStart };
  }

  handlerKeysOf(owner: string): string[] {
    return this.handlers.keys().filter((key) => this.handlers.find(key)?.registrant.owner === owner);
  }

  private jobsOf(registrant: Registrant): Jobs {
    const { database, handlers, runner, schedules } = this;
    const { owner } = registrant;
    // A scheduled run has every permission, so nobody may set one up for another's handler.
    const requireOwn = (key: string) => {
      if (!handlers.keysOf(registrant).includes(key)) throw new NotFoundError(`${owner} has no job handler '${key}'.`);
    };
    return {
      register: (handler) => handlers.add(registrant, handler),
      enqueue: async (handlerKey, data, options) => {
        requireOwn(handlerKey);
        return runner.enqueue(handlerKey, data, options);
      },
      schedule: async (schedule) => {
        requireOwn(schedule.handlerKey);
        await database.transaction(() => schedules.store(owner, schedule));
      },
      unschedule: (scheduleKey) => database.transaction(() => schedules.deleteOwn(owner, scheduleKey)),
    };
  }
}
