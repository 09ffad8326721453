import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ForbiddenError } from '../../api/v1/index.js';
import { runInCall } from '../context/call-context.js';
import { readBytes } from '../http/bodies/read-bytes.js';
import type { Access, RoutePolicy } from '../http/routes/route-policy.js';
import { Log } from '../logging/log.js';
import { isLoopback, MCP_PATH, readProviderSettings } from '../security/provider-settings.js';
import { Settings } from '../settings/settings.js';
import { callRoute } from './api/call-route.js';
import { EntityCatalog } from './api/entity-catalog.js';
import { Operations } from './api/operations.js';
import { PluginTools, TOOL_NAME_SEPARATOR } from './plugin-tools.js';
import { ToolChoice } from './tool-choice.js';
import type { Workbench } from './tools/tool.js';

const MAX_REQUEST_BYTES = 4 * 1024 * 1024;
const METADATA_PATH = '/.well-known/oauth-protected-resource';
const PROTOCOL_HEADERS = ['accept', 'content-type', 'mcp-protocol-version'];

/** Serves `/mcp`. It needs a token but no permission, and no transaction: each tool's own route brings both. */
@Injectable()
export class McpRoute implements OnApplicationBootstrap {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly settings: Settings,
    private readonly operations: Operations,
    private readonly entities: EntityCatalog,
    private readonly pluginTools: PluginTools,
    private readonly choice: ToolChoice,
    private readonly log: Log,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    if (!this.settings.mcpEnabled) return;
    const server = this.host.httpAdapter.getInstance<FastifyInstance>();
    const metadataUrl = this.serveMetadata(server);
    server.route({
      method: ['POST', 'GET', 'DELETE'],
      url: MCP_PATH,
      config: { policy: this.policyFor({ kind: 'per-request' }) },
      handler: (request, reply) => runInCall(request.call, () => this.serve(request, reply)),
      onSend(_request, reply, payload, done) {
        const isChallenge = reply.statusCode === 401 && metadataUrl;
        if (isChallenge) reply.header('www-authenticate', `Bearer resource_metadata="${metadataUrl}"`);
        done(null, payload);
      },
    });
    await this.warnOfMisspeltTools();
  }

  private async serve(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    this.checkOrigin(request);
    // With no sessions there is no stream to open, and none to end.
    if (request.method !== 'POST') return reply.status(405).header('allow', 'POST').send();
    const body = await readBytes(request.raw, MAX_REQUEST_BYTES);
    const headers = PROTOCOL_HEADERS.flatMap((name) =>
      request.headers[name] ? [[name, `${request.headers[name]}`]] : [],
    );
    const message = new Request(`http://localhost${MCP_PATH}`, { method: 'POST', headers, body });

    const [{ answerMessage }, { toolsOnOffer }] = await Promise.all([
      import('./answer-message.js'),
      import('./tools/all-tools.js'),
    ]);
    const tools = toolsOnOffer(this.choice, this.pluginTools);
    const response = await answerMessage(message, { tools, workbench: this.workbenchFor(request), log: this.log });
    const answer = response.body ? Buffer.from(await response.arrayBuffer()) : undefined;
    return reply.status(response.status).headers(Object.fromEntries(response.headers)).send(answer);
  }

  private workbenchFor(request: FastifyRequest): Workbench {
    const { operations, entities } = this;
    let catalog: ReturnType<EntityCatalog['list']> | undefined;
    return {
      operations,
      entities: () => (catalog ??= entities.list()),
      describe: (entity) => entities.describe(entity),
      send: (call) => callRoute(request, call),
    };
  }

  /** Only browsers send an origin. The `Host` header alone proves nothing, since a foreign name may resolve to us. */
  private checkOrigin({ headers: { origin, host } }: FastifyRequest): void {
    if (origin === undefined) return;
    const { publicUrl } = this.settings;
    const url = URL.canParse(origin) ? new URL(origin) : undefined;
    const isPublic = publicUrl !== undefined && url?.origin === new URL(publicUrl).origin;
    if (isPublic || (url && url.host === host && isLoopback(url))) return;
    throw new ForbiddenError('A page of another origin than VIBE_ERP_PUBLIC_URL may not call this endpoint.');
  }

  /** RFC 9728: tells a client where to get a token. Returns the document's address, if there is such a place. */
  private serveMetadata(server: FastifyInstance): string | undefined {
    const provider = readProviderSettings(this.settings);
    if (!provider?.mcpUrl) return undefined;
    const document = {
      resource: provider.mcpUrl,
      resource_name: 'vibe-erp',
      authorization_servers: [this.settings.oidcIssuer],
      scopes_supported: provider.scopes,
      bearer_methods_supported: ['header'],
    };
    const config = { policy: this.policyFor({ kind: 'static-file' }) };
    for (const path of [METADATA_PATH + MCP_PATH, METADATA_PATH]) server.get(path, { config }, () => document);
    return new URL(METADATA_PATH + MCP_PATH, provider.mcpUrl).href;
  }

  private policyFor(access: Access): RoutePolicy {
    return { controller: this, handlerName: 'serve', access, body: { kind: 'stream' }, transaction: 'own' };
  }

  /** A slip would leave on what the operator believes to be off. A plug-in's tool may yet be installed. */
  private async warnOfMisspeltTools(): Promise<void> {
    const names = this.settings.mcpDisabledTools.filter((name) => !name.includes(TOOL_NAME_SEPARATOR));
    if (names.length === 0) return;
    const { CORE_TOOLS } = await import('./tools/all-tools.js');
    for (const name of names.filter((name) => !CORE_TOOLS.some((tool) => tool.name === name))) {
      this.log.warn(`VIBE_ERP_MCP_DISABLED_TOOLS names '${name}', but there is no such tool.`);
    }
  }
}
