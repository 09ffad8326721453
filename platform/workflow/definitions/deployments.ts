import { createHash, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ConflictError, ValidationError } from '../../../api/v1/index.js';
import { Database } from '../../persistence/database.js';
import { Evaluator } from '../expressions/evaluator.js';
import type { Graph } from '../model/graph.js';
import type { BpmnFile } from '../model/parse-bpmn.js';
import { ProcessModel } from '../model/process-model.js';
import { UPLOADED } from '../owners.js';
import { currentActor } from '../rights.js';
import { DEPLOYED, Definitions, type Definition } from './definitions.js';
import { StartEvents } from './start-events.js';

export const BPMN_FILE_NAME = /\.(bpmn20\.xml|bpmn)$/i;

const RESERVED_KEY = /^(plugin|vibeerp)-/;

export interface Deployment {
  readonly id: string;
  /** False if the same content was deployed already. */
  readonly isNew: boolean;
  readonly definitions: readonly Definition[];
}

/** Turns files into versions of processes, and decides which version is current. */
@Injectable()
export class Deployments {
  constructor(
    private readonly database: Database,
    private readonly definitions: Definitions,
    private readonly evaluator: Evaluator,
    private readonly startEvents: StartEvents,
  ) {}

  /** Makes these files the owner's processes, and retires those of its processes that they no longer hold. */
  async deployAll(owner: string, files: readonly BpmnFile[]): Promise<void> {
    const fileNamesByKey = new Map<string, string>();
    for (const file of files) {
      for (const { key } of (await this.deploy(owner, file)).definitions) {
        const twin = fileNamesByKey.get(key);
        if (twin) throw new ConflictError(`${file.name}: the process '${key}' is also in ${twin}.`);
        fileNamesByKey.set(key, file.name);
      }
    }
    const dropped = await this.database.query<{ key: string }>(
      `SELECT key FROM ${DEPLOYED} WHERE is_current AND owner = $1 AND key <> ALL($2)`,
      [owner, [...fileNamesByKey.keys()]],
    );
    for (const { key } of dropped) await this.retire(key);
  }

  async deploy(owner: string, file: BpmnFile): Promise<Deployment> {
    await this.takeTurn();
    const checksum = createHash('sha256').update(file.bytes).digest('hex');
    const existingId = await this.findUnchanged(owner, checksum);
    const id = existingId ?? (await this.store(owner, file, checksum));
    const rows = await this.database.query<{ id: string; isCurrent: boolean }>(
      'SELECT id, is_current AS "isCurrent" FROM workflow__definition WHERE deployment_id = $1',
      [id],
    );
    const definitions: Definition[] = [];
    for (const row of rows) {
      const definition = await this.definitions.byId(row.id);
      if (!row.isCurrent) await this.makeCurrent(definition, file);
      definitions.push(definition);
    }
    return { id, isNew: existingId === undefined, definitions };
  }

  /** No new instance starts. Those that run go on. */
  async retire(key: string): Promise<void> {
    await this.takeTurn();
    await this.database.query(
      `WITH retired AS (UPDATE workflow__definition SET is_current = false WHERE key = $1 AND is_current RETURNING id)
       DELETE FROM workflow__start WHERE definition_id IN (SELECT id FROM retired)`,
      [key],
    );
  }

  /** Servers that start together must not each make a version. */
  private async takeTurn(): Promise<void> {
    await this.database.query(`SELECT pg_advisory_xact_lock(hashtext('workflow__deployment'))`);
  }

  /** An upload by someone else, or with other permissions, is a change: its processes run with other rights. */
  private async findUnchanged(owner: string, checksum: string): Promise<string | undefined> {
    const { principal, permissions } = currentActor();
    const [row] = await this.database.query<{ id: string }>(
      `SELECT id FROM workflow__deployment deployment
       WHERE owner = $1 AND checksum = $2 AND deployer::jsonb @> $3 AND NOT EXISTS (
         SELECT FROM workflow__definition own JOIN workflow__definition later USING (key)
         WHERE own.deployment_id = deployment.id AND later.version > own.version)`,
      [owner, checksum, JSON.stringify(owner === UPLOADED ? { principal: { id: principal.id }, permissions } : {})],
    );
    return row?.id;
  }

  private async store(owner: string, file: BpmnFile, checksum: string): Promise<string> {
    const { readBpmn } = await import('../model/read-bpmn.js');
    const { xml, graphs } = await readBpmn(file, this.evaluator);
    if (owner === UPLOADED) refuseReservedKeys(file, graphs);
    const id = randomUUID();
    await this.database.query(
      'INSERT INTO workflow__deployment (id, owner, resource_name, checksum, xml, deployer) VALUES ($1, $2, $3, $4, $5, $6)',
      [id, owner, file.name, checksum, xml, JSON.stringify(currentActor())],
    );
    for (const graph of graphs) {
      await this.database.query(
        `INSERT INTO workflow__definition (deployment_id, key, name, start_form_key, graph, version)
         SELECT $1, $2, $3, $4, $5, coalesce(max(version), 0) + 1 FROM workflow__definition WHERE key = $2`,
        [id, graph.key, graph.name, new ProcessModel(graph).startFormKey, JSON.stringify(graph)],
      );
    }
    return id;
  }

  private async makeCurrent(definition: Definition, file: BpmnFile): Promise<void> {
    const { id, key, owner } = definition;
    const [holder] = await this.database.query<{ owner: string }>(
      `SELECT owner FROM ${DEPLOYED} WHERE key = $1 AND is_current AND owner <> $2`,
      [key, owner],
    );
    if (holder)
      throw new ConflictError(
        `${file.name}: ${owner} deploys the process '${key}', which ${holder.owner} already has.`,
      );
    await this.retire(key);
    await this.database.query('UPDATE workflow__definition SET is_current = true WHERE id = $1', [id]);
    await this.startEvents.add(definition);
  }
}

function refuseReservedKeys(file: BpmnFile, graphs: readonly Graph[]): void {
  const key = graphs.find((graph) => RESERVED_KEY.test(graph.key))?.key;
  if (key)
    throw new ValidationError(`${file.name}: ids that start like '${key}' are kept for the core and for plug-ins.`);
}
