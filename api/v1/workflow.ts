import type { CallInfo } from './call.js';
import type { Registration } from './registration.js';

/** A process's variables: JSON data by name. */
export type Variables = Readonly<Record<string, unknown>>;

/** A service task that a process has reached. */
export interface WorkflowTask {
  /** The variables in scope. */
  readonly variables: Variables;
  /** What the model sets on the task itself: Flowable's and Camunda's fields, and Zeebe's headers. */
  readonly fields: Variables;
  /** The id of the running instance. */
  readonly processInstanceId: string;
  /** The id of the BPMN process that holds the task. */
  readonly processDefinitionKey: string;
  /** The id of the task in the model. */
  readonly activityId: string;
  /** What the instance was started with, if anything. */
  readonly businessKey: string | null;
}

/** Does the work of BPMN service tasks. */
export interface TaskHandler {
  /** Unique in the installation. A task names it by its id, or by an attribute of Flowable or Camunda. */
  readonly key: string;
  /** What a user must hold for a process that they upload to call this handler: `workflow.handler.use` by default. */
  readonly permission?: string;
  /**
   * Returns the variables to set. `ctx.principal` is who started the process. If it throws, what it did is undone; a
   * `BpmnError` then goes to the model's error events.
   */
  execute(task: WorkflowTask, ctx: CallInfo): Variables | void | Promise<Variables | void>;
}

/** A business outcome that the model handles with an error event. Any error with this `name` and a `code` counts. */
export class BpmnError extends Error {
  override readonly name = 'BpmnError';

  constructor(
    /** Matched against the `errorCode` of the model's errors. */
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

/** The handlers of service tasks. */
export interface TaskHandlers {
  /** Call it in `start`. */
  register(handler: TaskHandler): Registration;
}

/** What to start. */
export interface ProcessStart {
  /** The id of the BPMN process. Its newest version starts. */
  readonly processDefinitionKey: string;
  /** The first variables. */
  readonly variables?: Variables;
  /** Names the record that the instance is about, so that lists and messages can find it. */
  readonly businessKey?: string;
}

/** An instance, once it has run as far as it can. */
export interface ProcessOutcome {
  /** The id of the instance. */
  readonly processInstanceId: string;
  /** False while it waits for something. */
  readonly ended: boolean;
  /** The variables of the process. */
  readonly variables: Variables;
}

/** A signal goes to every instance that waits for it, and starts every process that begins with it. */
export interface WorkflowSignal {
  /** The signal's or message's name in the model. */
  readonly name: string;
  /** Set in each instance that is reached. */
  readonly variables?: Variables;
}

/** A message goes to the one instance that waits for it, or else starts the process that begins with it. */
export interface WorkflowMessage extends WorkflowSignal {
  /** Only this instance may get it. */
  readonly processInstanceId?: string;
  /** Only an instance with this business key may get it. An instance that it starts gets the key. */
  readonly businessKey?: string;
  /** Matched against the correlation key that the model gives the message. */
  readonly correlationKey?: string;
}

/** Runs processes in the caller's transaction. A plug-in reaches any process but another plug-in's. */
export interface Workflows {
  /** Runs the process until it ends or waits. If a step fails on the way, this throws and nothing is stored. */
  start(request: ProcessStart): Promise<ProcessOutcome>;
  /**
   * Resolves to the id of the instance that got the message.
   * @throws NotFoundError if nothing waits for it, and ConflictError if several do.
   */
  sendMessage(message: WorkflowMessage): Promise<{ readonly processInstanceId: string }>;
  /** Resolves to the ids of the instances that got the signal, which may be none. */
  sendSignal(signal: WorkflowSignal): Promise<{ readonly processInstanceIds: readonly string[] }>;
}

/** This file's part of `PluginContext`. */
export interface WorkflowSeams {
  /** The handlers of BPMN service tasks. */
  readonly taskHandlers: TaskHandlers;
  /** Starts processes, and sends them messages and signals. */
  readonly workflows: Workflows;
}
