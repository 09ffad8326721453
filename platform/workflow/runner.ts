import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { Injectable } from '@nestjs/common';
import { ConflictError, type ProcessStart } from '../../api/v1/index.js';
import { currentCall } from '../context/call-context.js';
import { FormService } from '../forms/form-service.js';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { Authentication } from '../security/authentication.js';
import { Definitions } from './definitions/definitions.js';
import { StartEvents, type StartPoint } from './definitions/start-events.js';
import { Evaluator } from './expressions/evaluator.js';
import { HandlerRegistry } from './handler-registry.js';
import { InstanceStore, type Instance, type LoadedInstance } from './instances/instance-store.js';
import { LIMITS } from './limits.js';
import { OwnerWorkflows } from './owner-workflows.js';
import { currentActor, RunRights, type Actor } from './rights.js';
import { Budget } from './run/budget.js';
import { drive } from './run/drive.js';
import { Run, type RunOptions } from './run/run.js';
import type { Token } from './run/token.js';

export interface NewInstance extends StartPoint, Omit<ProcessStart, 'processDefinitionKey'> {
  readonly onFailure: RunOptions['onFailure'];
  /** By default, whoever is calling. */
  readonly starter?: Actor;
}

/** Takes an instance from the database, or a new one, through a run and back, in the caller's transaction. */
@Injectable()
export class Runner {
  /** Tells, after a commit, in how many milliseconds new background work falls due. */
  readonly alarms = new EventEmitter<{ due: [milliseconds: number] }>();
  private readonly enclosing = new AsyncLocalStorage<readonly Run[]>();

  constructor(
    readonly database: Database,
    readonly definitions: Definitions,
    readonly evaluator: Evaluator,
    readonly forms: FormService,
    readonly handlers: HandlerRegistry,
    readonly startEvents: StartEvents,
    private readonly authentication: Authentication,
    private readonly log: Log,
    private readonly store: InstanceStore,
  ) {}

  /** The runs whose steps led to the present call, outermost first. Their rows are out of date until they end. */
  get runsUnderWay(): readonly Run[] {
    return this.enclosing.getStore() ?? [];
  }

  workflowsOf(owner: string): OwnerWorkflows {
    return new OwnerWorkflows(owner, this);
  }

  async start({
    definition,
    startId,
    now,
    variables = {},
    businessKey,
    onFailure,
    starter,
  }: NewInstance): Promise<Run> {
    const root: Token = {
      id: 0,
      role: 'process',
      definitionId: definition.id,
      nodeId: definition.key,
      startId,
      step: 'execute',
    };
    const instance: Instance = {
      id: randomUUID(),
      businessKey: businessKey ?? null,
      starter: starter ?? currentActor(),
      tokens: [root],
      status: 'RUNNING',
    };
    const rights = new RunRights(this.authentication, instance.starter, starter ? undefined : currentCall());
    const run = await this.createRun({ instance, now }, rights, onFailure);
    run.variables.set(root, variables);
    run.record('STARTED', root);
    run.proceed(root);
    await this.finish(run);
    return run;
  }

  /** Locks the instance, lets `change` move some of its tokens, and runs them on. A step that fails is an incident. */
  async resume<Result>(instanceId: string, change: (run: Run) => Result | Promise<Result>): Promise<Result> {
    const run = await this.open(await this.store.lock(instanceId));
    const result = await change(run);
    if (run.agenda.size > 0 || run.history.length > 0) await this.finish(run);
    return result;
  }

  /** For looking only. */
  async peek(instanceId: string): Promise<Run> {
    return this.open(await this.store.read(instanceId));
  }

  private open(loaded: LoadedInstance): Promise<Run> {
    return this.createRun(loaded, new RunRights(this.authentication, loaded.instance.starter), 'incident');
  }

  private async createRun(
    { instance, now }: LoadedInstance,
    rights: RunRights,
    onFailure: RunOptions['onFailure'],
  ): Promise<Run> {
    if (this.runsUnderWay.length >= LIMITS.runDepth) {
      throw new ConflictError(`Processes may set each other off at most ${LIMITS.runDepth} levels deep.`);
    }
    const ids = new Set(instance.tokens.map((token) => token.definitionId));
    const definitions = await Promise.all([...ids].map((id) => this.definitions.byId(id)));
    const budget = this.runsUnderWay[0]?.options.budget ?? new Budget();
    return new Run(instance, { services: this, rights, budget, onFailure, now: now.getTime(), definitions });
  }

  private async finish(run: Run): Promise<void> {
    await this.enclosing.run([...this.runsUnderWay, run], () => drive(run));
    await this.store.save(run);
    this.database.afterCommit(() => this.announce(run));
  }

  private announce(run: Run): void {
    const dueTimes = run
      .waiting()
      .flatMap(({ wait }) => (wait.kind === 'timer' || wait.kind === 'pause' ? [wait.dueAt] : []));
    if (dueTimes.length > 0) this.alarms.emit('due', Math.min(...dueTimes) - run.now);
    const incident = run.history.find(({ type }) => type === 'INCIDENT');
    if (!incident) return;
    const { activityId, detail } = incident;
    this.log.warn('A process has an incident', { processInstanceId: run.instance.id, activityId, cause: detail });
  }
}
