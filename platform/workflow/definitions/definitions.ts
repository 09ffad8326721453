import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { ConflictError, ForbiddenError, NotFoundError, type Registration } from '../../../api/v1/index.js';
import { OwnedRegistry, type Registrant } from '../../background/owned-registry.js';
import { Database } from '../../persistence/database.js';
import type { Graph } from '../model/graph.js';
import { ProcessModel } from '../model/process-model.js';
import { mayReach, UPLOADED } from '../owners.js';
import type { Actor } from '../rights.js';

/** One version of a process. It never changes. */
export interface Definition {
  readonly id: string;
  readonly key: string;
  /** `core:<module>`, `plugin:<id>`, or `user`. */
  readonly owner: string;
  readonly deployer: Actor;
  readonly model: ProcessModel;
}

export const DEPLOYED = `workflow__definition definition
  JOIN workflow__deployment deployment ON deployment.id = definition.deployment_id`;

const CURRENT = {
  name: 'workflow__current_definition',
  text: 'SELECT id, clock_timestamp() AS now FROM workflow__definition WHERE key = $1 AND is_current',
};

const CACHED_NODES = 100_000;

/** Finds definitions, and knows whose may be started on this server. */
@Injectable()
export class Definitions {
  private readonly owners = new OwnedRegistry<string>('processes');
  private readonly cache = new LRUCache<string, Definition>({
    maxSize: CACHED_NODES,
    sizeCalculation: ({ model }) => model.graph.nodes.length,
  });

  constructor(private readonly database: Database) {}

  /** Lets the owner's processes be started, until the registration is closed. */
  offer(registrant: Registrant): Registration {
    return this.owners.add(registrant, registrant.owner, registrant.owner);
  }

  runningOwners(): string[] {
    return [UPLOADED, ...this.owners.list()];
  }

  /** The version that `caller`, an owner, may start now. The database's clock comes along, to save a round trip. */
  async current(key: string, caller: string): Promise<{ definition: Definition; now: Date }> {
    const [row] = await this.database.query<{ id: string; now: Date }>(CURRENT, [key]);
    if (!row) throw new NotFoundError(`There is no process with the key '${key}'.`);
    const definition = await this.byId(row.id);
    const { owner } = definition;
    if (!mayReach(caller, owner)) throw new ForbiddenError(`${caller} may not start the process '${key}' of ${owner}.`);
    if (owner !== caller && !this.runningOwners().includes(owner)) {
      throw new ConflictError(`The process '${key}' belongs to ${owner}, which is not running.`);
    }
    return { definition, now: row.now };
  }

  async byId(id: string): Promise<Definition> {
    const cached = this.cache.get(id);
    if (cached) return cached;
    const [row] = await this.database.query<{ owner: string; deployer: Actor; graph: Graph }>(
      `SELECT owner, deployer, graph FROM ${DEPLOYED} WHERE definition.id = $1`,
      [id],
    );
    if (!row) throw noSuchDefinition(id);
    const { owner, deployer, graph } = row;
    const definition = { id, key: graph.key, owner, deployer, model: new ProcessModel(graph) };
    this.cache.set(id, definition);
    return definition;
  }
}

export const noSuchDefinition = (id: string) => new NotFoundError(`There is no process definition with the id ${id}.`);
