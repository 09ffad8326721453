import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { STATES } from '../plugins/lifecycle/plugin-status.js';
import { PluginHost } from '../plugins/plugin-host.js';
import { BACKLOGS, type Backlog } from './backlogs.js';
import { INSTRUMENTS } from './instruments.js';
import { Readiness } from './readiness.js';

type Sample = { readonly value: number | string } & Readonly<Record<string, number | string>>;

interface Reading extends Omit<Backlog, 'query'> {
  readonly read: () => Sample[] | Promise<Sample[]>;
}

/** Everything that Prometheus reads: what the process has counted, and gauges that are read when it asks. */
@Injectable()
export class Metrics {
  /** So that a scrape takes one connection for its queries, not most of the pool. */
  private readonly inTurn = pLimit(1);
  private registry?: Registry;
  private scrape?: Promise<string>;

  constructor(
    private readonly database: Database,
    private readonly log: Log,
    private readonly plugins: PluginHost,
    private readonly readiness: Readiness,
  ) {}

  /** Scrapes that overlap share one reading. */
  text(): Promise<string> {
    // Made at the first scrape, so that a server that nobody watches does not sample its event loop.
    this.registry ??= this.createRegistry();
    return (this.scrape ??= this.registry.metrics().finally(() => (this.scrape = undefined)));
  }

  private createRegistry(): Registry {
    const registry = Registry.merge([INSTRUMENTS]) as Registry;
    collectDefaultMetrics({ register: registry });
    for (const reading of this.readings()) registry.registerMetric(this.gaugeOf(reading));
    return registry;
  }

  private readings(): Reading[] {
    const { database, files } = this.readiness;
    return [
      // First, since the others take connections themselves.
      {
        name: 'vibe_erp_database_connections',
        help: "A pool's size, its open and busy connections, and the calls waiting for one",
        labelNames: ['pool', 'state'],
        read: () =>
          Object.entries(this.database.load).flatMap(([pool, load]) =>
            Object.entries(load).map(([state, value]) => ({ pool, state, value })),
          ),
      },
      {
        name: 'vibe_erp_plugins',
        help: 'Plug-ins on this server, by state',
        labelNames: ['state'],
        read: () => {
          const all = this.plugins.list();
          const count = (state: string) => all.filter((plugin) => plugin.state === state).length;
          return STATES.map((state) => ({ state: state.toLowerCase(), value: count(state) }));
        },
      },
      {
        name: 'vibe_erp_dependency_up',
        help: '1 if the database or the file store answers, else 0',
        labelNames: ['dependency'],
        read: () =>
          Promise.all(
            Object.entries({ database, files }).map(async ([dependency, probe]) => ({
              dependency,
              value: Number(await probe.isUp()),
            })),
          ),
      },
      ...BACKLOGS.map(({ query, ...description }) => ({
        ...description,
        read: () => this.inTurn(() => this.database.query<Sample>(query)),
      })),
    ];
  }

  /** A gauge that cannot be read is left out, and the scrape still tells the rest. */
  private gaugeOf({ read, ...description }: Reading): Gauge {
    const gauge: Gauge = new Gauge({
      ...description,
      registers: [],
      collect: async () => {
        gauge.reset();
        gauge.remove({});
        try {
          for (const { value, ...labels } of await read()) gauge.set(labels, Number(value));
        } catch (error) {
          this.log.warn(`Could not read ${description.name}`, { error });
        }
      },
    });
    return gauge;
  }
}
