import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { EndpointRequest, Registration } from '../../../api/v1/index.js';
import { invalidFields } from '../../http/index.js';
import type { SchemaCheck } from '../../json-schema/compile-schema.js';
import { FOR_TOOL } from '../../json-schema/schema-use.js';
import { PluginTools, TOOL_NAME_SEPARATOR } from '../../mcp/plugin-tools.js';
import { ToolChoice } from '../../mcp/tool-choice.js';
import type { HostCalls } from '../sandbox/host-call.js';
import { EndpointsSeam } from './endpoints-seam.js';
import { callPermissionOf } from './metadata-seam.js';
import type { GuestCallback, Seam, SeamPlugin } from './seam.js';

const MAX_TOOLS = 100;
const MAX_NAME_LENGTH = 64;

const inputSchema = z.looseObject({
  type: z.literal('object', "must be 'object'"),
  properties: z
    .record(z.string(), z.looseObject({}))
    .refine((properties) => !('idempotencyKey' in properties), 'must leave the name idempotencyKey to the server')
    .optional(),
  required: z.array(z.string()).optional(),
});

// Strict, because a misspelt `permission` or `tags` would offer the tool more widely than its author meant.
const toolDefinition = z.strictObject({
  name: z.string().regex(/^[a-z][a-z\d]*(_[a-z\d]+)*$/, 'must be lower-case words joined by _'),
  description: z.string().min(1).max(2000),
  inputSchema: inputSchema.default({ type: 'object', additionalProperties: false }),
  permission: z.string().min(1).max(200).optional(),
  tags: z
    .array(z.string().regex(/^[\w.:-]{1,64}$/, 'must be up to 64 letters, digits and . _ : -'))
    .max(20)
    .default([]),
  effect: z.enum(['reads', 'adds', 'changes']).default('changes'),
});

type Definition = z.infer<typeof toolDefinition>;

/** Each tool's check of its input, by name. It is compiled when first asked for. */
type InputChecks = Map<string, () => Promise<SchemaCheck>>;

/** A tool is served as one of the plug-in's endpoints, and so has their transaction, limits and idempotency. */
@Injectable()
export class ToolsSeam implements Seam {
  private readonly checksByPlugin = new WeakMap<SeamPlugin, InputChecks>();

  constructor(
    private readonly endpoints: EndpointsSeam,
    private readonly tools: PluginTools,
    private readonly choice: ToolChoice,
  ) {}

  open(plugin: SeamPlugin): HostCalls {
    const checks: InputChecks = new Map();
    this.checksByPlugin.set(plugin, checks);
    return {
      'tools.register': plugin.registrationCall(
        z.object({ definition: toolDefinition }),
        ({ definition }, execute) => {
          const check = addCheck(checks, definition);
          const offers = this.offer(plugin, definition, checking(check, execute));
          return {
            close() {
              checks.delete(definition.name);
              for (const offer of offers) offer.close();
            },
          };
        },
        ({ definition }) => `tool ${definition.name}`,
      ),
    };
  }

  /** A faulty schema stops the plug-in now, and not an agent later. */
  async afterStart(plugin: SeamPlugin): Promise<void> {
    for (const check of this.checksByPlugin.get(plugin)?.values() ?? []) await check();
  }

  private offer(plugin: SeamPlugin, definition: Definition, handler: GuestCallback): Registration[] {
    const { id } = plugin.manifest;
    const name = id.replaceAll('-', '_') + TOOL_NAME_SEPARATOR + definition.name;
    if (name.length > MAX_NAME_LENGTH) {
      throw new TypeError(`The tool's whole name, ${name}, must be at most ${MAX_NAME_LENGTH} characters.`);
    }
    if (!this.choice.allows(name, definition.tags)) return [];
    const { permission = callPermissionOf(id), description } = definition;
    const path = `/_tools/${definition.name}`;
    const { isVisible } = plugin;
    return [
      this.endpoints.add({ plugin, method: 'POST', path, permission, summary: description, handler }),
      this.tools.add({ ...definition, name, permission, path: `/plugins/${id}${path}`, isVisible }),
    ];
  }
}

function addCheck(checks: InputChecks, { name, inputSchema }: Definition): () => Promise<SchemaCheck> {
  if (checks.has(name)) throw new TypeError(`The tool ${name} is already registered.`);
  if (checks.size >= MAX_TOOLS) throw new RangeError(`A plug-in can register at most ${MAX_TOOLS} tools.`);
  let compiled: Promise<SchemaCheck> | undefined;
  const check = () =>
    (compiled ??= import('../../json-schema/compile-schema.js')
      .then(({ compileSchema }) => compileSchema(inputSchema, FOR_TOOL))
      .catch((cause: Error) => {
        throw new TypeError(`The inputSchema of the tool ${name} is refused: ${cause.message}`, { cause });
      }));
  checks.set(name, check);
  return check;
}

function checking(check: () => Promise<SchemaCheck>, execute: GuestCallback): GuestCallback {
  return async (request) => {
    const { body = {}, principal, locale } = request as EndpointRequest;
    const problems = (await check())(body);
    if (problems.length > 0) throw invalidFields(problems);
    return { body: await execute(body, { principal, locale }) };
  };
}
