import type { CallToolResult, Tool as ListedTool } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { NotFoundError, ValidationError } from '../../../api/v1/index.js';
import type { RouteAnswer, RouteCall } from '../api/call-route.js';
import type { RoutedEntity } from '../api/entity-routes.js';
import { mayCall, type Operations } from '../api/operations.js';

export type InputSchema = ListedTool['inputSchema'];
export type Effect = 'reads' | 'adds' | 'changes';

/** What tools work with, for one caller and one message. */
export interface Workbench {
  readonly operations: Operations;
  entities(): Promise<RoutedEntity[]>;
  describe(entity: RoutedEntity): Promise<object>;
  send(call: RouteCall): Promise<RouteAnswer>;
}

export interface Tool<Input = Record<string, unknown>> {
  readonly name: string;
  readonly description: string;
  readonly inputSchema: InputSchema;
  readonly effect: Effect;
  /** Whether the caller has a permission that makes it worth listing. */
  readonly isUsable: (workbench: Workbench) => boolean | Promise<boolean>;
  readonly run: (input: Input, workbench: Workbench) => Promise<CallToolResult>;
}

type InputOf<Fields extends z.ZodRawShape> = z.output<z.ZodObject<Fields>>;

interface Definition<Fields extends z.ZodRawShape> extends Omit<Tool<InputOf<Fields>>, 'inputSchema'> {
  readonly input: Fields;
}

interface RouteDefinition<Fields extends z.ZodRawShape> extends Omit<Definition<Fields>, 'isUsable' | 'run'> {
  readonly route: readonly [method: string, path: string];
  /** `id` fills the parameter in the route's path. */
  readonly request: (input: InputOf<Fields>) => Omit<RouteCall, 'method' | 'path'> & { readonly id?: string };
  readonly result: (answer: RouteAnswer, input: InputOf<Fields>) => CallToolResult;
}

export const jsonObject = z.record(z.string(), z.unknown());

export const idempotencyKey = z
  .string()
  .regex(/^[ -~]{1,255}$/, 'must be 1 to 255 printable ASCII characters')
  .optional()
  .describe('A new UUID, say. A repeat with the same key and input gets the first answer and does nothing more.');

export const paging = {
  limit: z.int().min(1).max(200).default(20),
  offset: z.int().min(0).max(1e9).default(0).describe("The last answer's nextOffset, for the next page."),
};

export function readInput<Input>(schema: z.ZodType<Input>, given: unknown): Input {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const problems = error.issues.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  throw new ValidationError(problems.slice(0, 20).join('; '));
}

/** One declaration gives both the check of the input and the schema that agents see. */
export function defineTool<Fields extends z.ZodRawShape>({ input, run, ...tool }: Definition<Fields>): Tool {
  const schema = z.strictObject(input);
  const { $schema: _dialect, ...inputSchema } = z.toJSONSchema(schema, { io: 'input' });
  return {
    ...tool,
    inputSchema: inputSchema as InputSchema,
    run: (given, workbench) => run(readInput(schema, given), workbench),
  };
}

/** A tool that stands for one route, and is offered to whoever has that route's permission. */
export function defineRouteTool<Fields extends z.ZodRawShape>(definition: RouteDefinition<Fields>): Tool {
  const { route, request, result, ...tool } = definition;
  return defineTool({
    ...tool,
    isUsable: ({ operations }) => mayCall(operations.findBuiltIn(...route)),
    async run(input, workbench) {
      const { operations } = workbench;
      const operation = operations.findBuiltIn(...route);
      if (!operation) throw new NotFoundError(`This installation lacks the module that ${tool.name} needs.`);
      const { id, ...call } = request(input);
      const answer = await workbench.send({
        ...call,
        method: operation.method,
        path: operations.pathFor(operation, id),
      });
      return result(answer, input);
    },
  });
}
