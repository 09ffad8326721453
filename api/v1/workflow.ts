import type { CallInfo } from './call.js';
import type { Registration } from './registration.js';

/** A process's variables: JSON data by name. */
export type Variables = Readonly<Record<string, unknown>>;

/** A service task that a process has reached. */
export interface WorkflowTask {
  /** The variables in scope. */
  readonly variables: Variables;
}

/** Does the work of BPMN service tasks. */
export interface TaskHandler {
  /** Unique in the installation. A task finds its handler by its id. */
  readonly key: string;
  /** Returns the variables to set. */
  execute(task: WorkflowTask, ctx: CallInfo): Variables | void | Promise<Variables | void>;
}

/** The handlers of service tasks. */
export interface TaskHandlers {
  /** Call it in `start`. */
  register(handler: TaskHandler): Registration;
}

/** This file's part of `PluginContext`. */
export interface WorkflowSeams {
  /** The handlers of BPMN service tasks. */
  readonly taskHandlers: TaskHandlers;
}
