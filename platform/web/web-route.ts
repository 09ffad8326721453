import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { noSuchRoute, pathOf } from '../http/pipeline/admit-request.js';
import type { RoutePolicy } from '../http/routes/route-policy.js';
import { readAsset, readPage } from './built-files.js';
import { contentSecurityPolicy } from './content-security-policy.js';

const NONCE_PLACEHOLDER = '{{nonce}}';
const NEVER_A_SCREEN = /^\/+(api|assets|\.well-known)(\/|$)/i;

/** Serves the built web app at every path that no other route has. It needs no token and no database. */
@Injectable()
export class WebRoute implements OnApplicationBootstrap {
  constructor(private readonly host: HttpAdapterHost) {}

  onApplicationBootstrap(): void {
    const policy: RoutePolicy = {
      controller: this,
      handlerName: 'serve',
      access: { kind: 'static-file' },
      body: { kind: 'json' },
      transaction: 'own',
    };
    const server = this.host.httpAdapter.getInstance<FastifyInstance>();
    server.get('/*', { config: { policy } }, (request, reply) =>
      wantsScreen(request) ? sendPage(request, reply) : sendAsset(request, reply),
    );
  }
}

/** A browser that follows a link, or a client that takes anything and names no file. */
function wantsScreen(request: FastifyRequest): boolean {
  const { accept = '*/*' } = request.headers;
  if (NEVER_A_SCREEN.test(pathOf(request))) return false;
  return accept.includes('text/html') || (accept === '*/*' && path.extname(pathOf(request)) === '');
}

async function sendPage(request: FastifyRequest, reply: FastifyReply): Promise<string> {
  const page = await readPage();
  if (page === undefined) throw noSuchRoute(request);
  const nonce = randomBytes(16).toString('base64');
  reply.type('text/html; charset=utf-8').header('content-security-policy', contentSecurityPolicy(nonce));
  return page.replaceAll(NONCE_PLACEHOLDER, nonce);
}

async function sendAsset(request: FastifyRequest, reply: FastifyReply): Promise<Buffer> {
  const asset = await readAsset(pathOf(request), request.headers['accept-encoding']?.toString());
  if (!asset) throw noSuchRoute(request);
  reply.type(asset.mediaType).headers({
    // An asset's name holds the hash of its content.
    'cache-control': 'public, max-age=31536000, immutable',
    vary: 'Accept-Encoding',
    ...(asset.encoding && { 'content-encoding': asset.encoding }),
  });
  return asset.bytes;
}
