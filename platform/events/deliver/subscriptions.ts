import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import {
  ConflictError,
  NotFoundError,
  type AfterCommitOptions,
  type EventHandler,
  type Registration,
  type RetryPolicy,
} from '../../../api/v1/index.js';
import { OwnedRegistry, type Registrant } from '../../background/owned-registry.js';
import { requireValid } from '../../background/require-valid.js';
import { readRetryPolicy } from '../../background/retry-policy.js';
import { selectPage, type Page, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import { Settings } from '../../settings/settings.js';
import type { Subscription } from '../event-shapes.js';
import { topicPattern } from '../topic-names.js';

export interface Subscriber extends Required<RetryPolicy> {
  /** `<owner>/<name>`. */
  readonly key: string;
  readonly topic: string;
  readonly handler: EventHandler;
  readonly registrant: Registrant;
}

type Interest = Pick<Subscriber, 'key' | 'topic'>;

export const KAFKA: Interest = { key: 'core:events/kafka', topic: '*' };
const DEFAULT_ATTEMPTS = 10;

/** After-commit subscriptions. They are stored, so that events are kept for them while their handlers are not running. */
@Injectable()
export class Subscriptions implements OnApplicationBootstrap {
  private readonly subscribers = new OwnedRegistry<Subscriber>('after-commit subscriber');
  private hasBooted = false;

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  add(registrant: Registrant, topic: string, handler: EventHandler, options: AfterCommitOptions = {}): Registration {
    if (this.hasBooted && registrant.isStarted) {
      throw new Error(
        `${registrant.owner} must subscribe to '${topic}' while it starts: in onModuleInit at the latest.`,
      );
    }
    const { name = topic } = options;
    requireValid('topic', topicPattern, topic);
    requireValid('name', topicPattern, name);
    const key = `${registrant.owner}/${name}`;
    return this.subscribers.add(registrant, key, {
      key,
      topic,
      handler,
      registrant,
      ...readRetryPolicy(options, DEFAULT_ATTEMPTS),
    });
  }

  running(): Subscriber[] {
    return this.subscribers.list();
  }

  find(key: string): Subscriber | undefined {
    return this.subscribers.find(key);
  }

  async onApplicationBootstrap(): Promise<void> {
    this.hasBooted = true;
    await this.store(this.served());
  }

  storeAllOf(registrant: Registrant): Promise<void> {
    return this.store(this.subscribers.listOf(registrant));
  }

  list(paging: PageRequest): Promise<Page<Subscription>> {
    const select = `
      SELECT id, key, topic, key = ANY($1) AS running, backlog.* FROM events__subscription, LATERAL (
        SELECT (count(*) - count(dead_at))::integer AS waiting, count(dead_at)::integer AS "deadLetters"
        FROM events__delivery WHERE subscription = key
      ) AS backlog ORDER BY key`;
    return selectPage(this.database, paging, select, [this.served().map(({ key }) => key)]);
  }

  async delete(id: string): Promise<void> {
    const [deleted] = await this.database.query<Interest>(
      'DELETE FROM events__subscription WHERE id = $1 RETURNING key',
      [id],
    );
    if (!deleted) throw new NotFoundError(`There is no subscription ${id}.`);
    if (this.served().some(({ key }) => key === deleted.key)) {
      throw new ConflictError(`The subscription '${deleted.key}' is running. Stop its owner first.`);
    }
    await this.database.query('DELETE FROM events__delivery WHERE subscription = $1', [deleted.key]);
  }

  private served(): Interest[] {
    return [...this.running(), ...(this.settings.kafkaBrokers.length > 0 ? [KAFKA] : [])];
  }

  private async store(interests: readonly Interest[]): Promise<void> {
    if (interests.length === 0) return;
    await this.database.query(
      `INSERT INTO events__subscription (key, topic) SELECT * FROM unnest($1::text[], $2::text[]) ORDER BY 1
       ON CONFLICT (key) DO UPDATE SET topic = excluded.topic`,
      [interests.map(({ key }) => key), interests.map(({ topic }) => topic)],
    );
  }
}
