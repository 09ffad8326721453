import { randomUUID } from 'node:crypto';
import type { Variables, Workflows } from '../../../api/v1/index.js';
import type { Database } from '../../persistence/database.js';
import type { Definition, Definitions } from '../definitions/definitions.js';
import type { Evaluator } from '../expressions/evaluator.js';
import { ExpressionError, quote, type Expression } from '../expressions/expression.js';
import type { HandlerRegistry } from '../handler-registry.js';
import type { Instance } from '../instances/instance-store.js';
import { LIMITS } from '../limits.js';
import type { Node } from '../model/graph.js';
import type { ProcessModel } from '../model/process-model.js';
import type { RunRights } from '../rights.js';
import type { Budget } from './budget.js';
import type { HistoryEntry } from './history.js';
import { ScopedVariables } from './scoped-variables.js';
import { TokenTree } from './token-tree.js';
import { waitsOutside, type OutsideWait, type Step, type Token, type WaitingToken } from './token.js';

export interface RunServices {
  readonly database: Database;
  readonly definitions: Definitions;
  readonly evaluator: Evaluator;
  readonly handlers: HandlerRegistry;
  workflowsOf(owner: string): Workflows;
}

export interface RunOptions {
  readonly services: RunServices;
  readonly rights: RunRights;
  readonly budget: Budget;
  /** A failed step either fails the caller, who then stores nothing, or stops its own token as an incident. */
  readonly onFailure: 'throw' | 'incident';
  /** The database's clock, in milliseconds since 1970. */
  readonly now: number;
  /** Of every token. */
  readonly definitions: readonly Definition[];
}

/** One instance in memory, from being loaded or created until all of its tokens wait again. */
export class Run {
  readonly tokens: TokenTree;
  readonly variables: ScopedVariables;
  readonly history: HistoryEntry[] = [];
  /** Tokens that may be able to move. */
  readonly agenda = new Set<Token>();
  /** Messages and signals that the instance sent to itself, by the id of the wait that they end. */
  readonly inbox = new Map<string, Variables>();
  /** The waits that had rows when the run began. */
  readonly storedWaitIds: ReadonlySet<string>;
  private readonly definitions: Map<string, Definition>;
  private readonly clockOffset: number;

  constructor(
    readonly instance: Instance,
    readonly options: RunOptions,
  ) {
    this.tokens = new TokenTree(instance.tokens);
    this.variables = new ScopedVariables(this.tokens, (token) => {
      const name = this.modelOf(token).graph.initiatorVariable;
      return name ? { [name]: instance.starter.principal.username } : {};
    });
    this.storedWaitIds = new Set(this.waiting().map(({ wait }) => wait.id));
    this.definitions = new Map(options.definitions.map((definition) => [definition.id, definition]));
    this.clockOffset = options.now - performance.now();
  }

  get now(): number {
    return Math.ceil(performance.now() + this.clockOffset);
  }

  use(definition: Definition): void {
    this.definitions.set(definition.id, definition);
  }

  definitionOf({ definitionId }: Token): Definition {
    const definition = this.definitions.get(definitionId);
    if (!definition) throw new Error(`The definition ${definitionId} is not loaded.`);
    return definition;
  }

  modelOf(token: Token): ProcessModel {
    return this.definitionOf(token).model;
  }

  nodeOf(token: Token): Node {
    return this.modelOf(token).node(token.nodeId);
  }

  waiting(): WaitingToken[] {
    return this.tokens.all().filter(waitsOutside);
  }

  /** Puts a new token inside `parent`. By default it arrives at the node. */
  spawn(parent: Token, nodeId: string, details: Partial<Omit<Token, 'id'>> = {}): Token {
    const { id, definitionId } = parent;
    const token = this.tokens.add({ parent: id, role: 'node', definitionId, nodeId, step: 'arrive', ...details });
    this.agenda.add(token);
    return token;
  }

  proceed(token: Token, step: Step = token.step): void {
    token.step = step;
    token.wait = undefined;
    this.agenda.add(token);
  }

  suspend(token: Token, wait: OutsideWait): void {
    token.wait = { ...wait, id: randomUUID() };
  }

  /** Ends the token's work with these variables. */
  complete(token: Token, result: Variables = {}): void {
    this.planCompletion(token, result)();
  }

  /** Throws now if the result cannot be kept, and returns what completes the token. */
  planCompletion(token: Token, result: Variables): () => void {
    const { variables } = this;
    const keep = this.nodeOf(token).hidesResult
      ? variables.planSetLocal(token, result)
      : variables.planSet(token, result);
    return () => {
      keep();
      this.proceed(token, 'finish');
    };
  }

  remove(token: Token): Token[] {
    const removed = this.tokens.remove(token);
    for (const each of removed) this.variables.release(each);
    return removed;
  }

  /** Removes a token that has not finished. */
  interrupt(token: Token): void {
    for (const each of this.remove(token)) if (each.role === 'node') this.record('INTERRUPTED', each);
  }

  record(type: HistoryEntry['type'], token: Token, details?: Pick<HistoryEntry, 'flowIds' | 'detail'>): void {
    const { definitionId, nodeId: activityId } = token;
    const activityName = this.modelOf(token).find(activityId)?.name;
    this.history.push({
      at: new Date(this.now).toISOString(),
      type,
      definitionId,
      activityId,
      activityName,
      ...details,
    });
  }

  /** @param extra Variables that this evaluation alone sees. */
  evaluate(token: Token, expression: Expression, extra?: Variables): Promise<unknown> {
    const { id: processInstanceId, businessKey } = this.instance;
    const variables = { ...this.variables.visibleTo(token), ...extra };
    return this.options.services.evaluator.evaluate(expression, { variables, processInstanceId, businessKey });
  }

  /** For a value that names something: a message, a user, a time. */
  async evaluateName(token: Token, expression: Expression): Promise<string> {
    return toName(await this.evaluate(token, expression), expression);
  }

  /** Null, which FEEL gives for an unknown variable, counts as false. */
  async holds(token: Token, condition: Expression, extra?: Variables): Promise<boolean> {
    const value = await this.evaluate(token, condition, extra);
    if (typeof value === 'boolean' || value === null) return value === true;
    throw new ExpressionError(`the condition ${quote(condition.source)} gives ${quote(value)}, not true or false`);
  }
}

export function toName(value: unknown, { source }: Expression): string {
  const name = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (name !== '' && name.length <= LIMITS.nameLength && !/[\0\p{Surrogate}]/u.test(name)) return name;
  throw new ExpressionError(
    `${quote(source)} gives ${quote(value)}, not a text of 1 to ${LIMITS.nameLength} characters`,
  );
}
