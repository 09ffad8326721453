// A process as plain data. It is stored as JSON with its definition, so a change here needs a migration.
import type { Expression } from '../expressions/expression.js';

export interface Flow {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly condition?: Expression;
  readonly isDefault?: boolean;
}

export type TimerForm = 'duration' | 'date' | 'cycle';

/** What an event waits for, or throws. */
export type Trigger =
  | { readonly kind: 'timer'; readonly form: TimerForm; readonly value: Expression }
  | { readonly kind: 'message'; readonly name: Expression; readonly correlationKey?: Expression }
  | { readonly kind: 'signal'; readonly name: Expression }
  | ErrorTrigger;

export interface ErrorTrigger {
  readonly kind: 'error';
  /** Left out to catch every error. */
  readonly code?: string;
  readonly codeVariable?: string;
  readonly messageVariable?: string;
}

export interface Mapping {
  /** A variable's name; dots lead into it. */
  readonly target: string;
  readonly value: Expression;
}

export interface Loop {
  readonly isSequential: boolean;
  /** Gives a list, or the number of iterations. */
  readonly over: Expression;
  readonly elementVariable?: string;
  readonly indexVariable?: string;
  /** Zeebe counts from 1, Flowable and Camunda 7 from 0. */
  readonly firstIndex: number;
  readonly completionCondition?: Expression;
  /** Collects one value from each iteration into a list. */
  readonly output?: Mapping;
}

/** Which variables cross between a caller and the process that it calls. */
export interface Passing {
  readonly all: boolean;
  readonly mappings: readonly Mapping[];
}

/** What sets each kind of node apart. */
export interface Behaviours {
  pass: object;
  start: { readonly formKey?: string };
  boundary: { readonly attachedTo: string };
  catch: object;
  throw: object;
  terminate: object;
  service: {
    readonly handlerKeys: readonly string[];
    readonly fields: readonly Mapping[];
    readonly resultVariable?: string;
  };
  assign: { readonly assignment: Mapping };
  user: {
    readonly assignee?: Expression;
    readonly candidateUsers?: Expression;
    readonly candidateRoles?: Expression;
    readonly dueDate?: Expression;
    readonly formKey?: string;
    readonly description?: string;
  };
  exclusive: object;
  parallel: object;
  inclusive: object;
  eventGateway: object;
  subprocess: { readonly isTriggeredByEvent: boolean };
  call: { readonly processKey: Expression; readonly passIn: Passing; readonly passOut: Passing };
}

export type NodeKind = keyof Behaviours;

export type Behaviour<Kind extends NodeKind = NodeKind> = {
  [Each in Kind]: Behaviours[Each] & {
    readonly kind: Each;
    readonly trigger?: Trigger;
    /** Of a boundary event, and of the start of an event subprocess. */
    readonly interrupts?: boolean;
  };
}[Kind];

export type Node<Kind extends NodeKind = NodeKind> = Behaviour<Kind> & {
  readonly id: string;
  /** The XML element, such as `userTask`. */
  readonly type: string;
  readonly name?: string;
  /** The id of the subprocess or process that holds it. */
  readonly container: string;
  readonly inputs: readonly Mapping[];
  readonly outputs: readonly Mapping[];
  /** Only the outputs leave the node, and not the variables that it was completed with. */
  readonly hidesResult?: boolean;
  readonly loop?: Loop;
  readonly pausesBefore?: boolean;
  readonly pausesAfter?: boolean;
};

export interface Graph {
  readonly key: string;
  readonly name?: string;
  readonly nodes: readonly Node[];
  readonly flows: readonly Flow[];
  /** The variable that holds the login name of who started the process. */
  readonly initiatorVariable?: string;
  /** If there are any, a user needs one of these roles or names to start the process. */
  readonly starterRoles: readonly string[];
  readonly starterUsers: readonly string[];
}
