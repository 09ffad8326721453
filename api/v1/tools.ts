import type { Registration } from './registration.js';
import type { Principal } from './security.js';

/** Who calls a tool. */
export interface ToolCall {
  /** The user that the agent acts for. */
  readonly principal: Principal;
  /** Their language, as a BCP 47 tag. */
  readonly locale: string;
}

/** Something that an AI agent can do through the server's MCP endpoint. */
export interface Tool<Input = Record<string, unknown>> {
  /** Lower-case words joined by `_`. Agents see it as `<plug-in's id>__<name>`, in at most 64 characters. */
  readonly name: string;
  /** What it does and when to use it, written for the agent. */
  readonly description: string;
  /** A JSON Schema of `type: 'object'`, which the input is checked against. If left out, the tool takes no input. */
  readonly inputSchema?: Readonly<Record<string, unknown>>;
  /** The permission that a caller needs. If left out, it is the plug-in's own `plugins.<id>.call`. */
  readonly permission?: string;
  /** The operator chooses tools by their tags. One with no tag is always offered. */
  readonly tags?: readonly string[];
  /** Tells the agent whether it only reads, only adds, or may change and delete. `changes` if left out. */
  readonly effect?: 'reads' | 'adds' | 'changes';
  /**
   * Runs in a transaction, which is rolled back if it throws. The agent gets the result as JSON, or the message of an
   * `ApiError`.
   */
  execute(input: Input, call: ToolCall): unknown;
}

/** Offers tools to AI agents. */
export interface Tools {
  /** Adds a tool; call it in `start`. */
  register<Input = Record<string, unknown>>(tool: Tool<Input>): Registration;
}
