import multipart from '@fastify/multipart';
import type { ArgumentsHost, DynamicModule, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { fastify, type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { Messages } from '../i18n/messages.js';
import type { Log } from '../logging/log.js';
import { nestLogger } from '../logging/nest-logger.js';
import { Authentication } from '../security/authentication.js';
import type { Settings } from '../settings/settings.js';
import { receiveBody } from './bodies/receive-body.js';
import { admitRequest, openCall } from './pipeline/admit-request.js';
import { LocaleChoice } from './pipeline/choose-locale.js';
import { logWhenEnded } from './pipeline/log-request.js';
import { correlationIdOf, setStandardHeaders } from './pipeline/standard-headers.js';
import { sendProblem, writeConnectionProblem } from './problems/send-problem.js';
import { RateLimits } from './rate-limits/rate-limits.js';
import { API_PREFIX, RouteTable } from './routes/route-table.js';
import { shapePipe } from './shapes/read-shape.js';

const REQUEST_ARRIVAL_LIMIT_MS = 30 * 60 * 1000;
const MAX_PATH_SEGMENT_LENGTH = 1024;

interface HttpOptions {
  readonly settings: Settings;
  readonly log: Log;
}

/** What every request needs on its way in and out. */
interface Edge {
  readonly log: Log;
  readonly messages: Messages;
  readonly locales: LocaleChoice;
}

/** The application, not yet initialized. A request is admitted, its body is read, and then `CallInterceptor` runs it. */
export async function createHttpApp(root: Type | DynamicModule, options: HttpOptions): Promise<NestFastifyApplication> {
  const { settings, log } = options;
  const adapter = createAdapter(settings, () => edge);
  const app = await NestFactory.create<NestFastifyApplication>(root, adapter, {
    logger: nestLogger(log),
    abortOnError: false,
    bodyParser: false,
  });
  const server = adapter.getInstance<FastifyInstance>();
  const routeTable = app.get(RouteTable);
  const messages = app.get(Messages);
  const locales = new LocaleChoice(settings.defaultLocale, (locale) => messages.speaks(locale));
  const edge: Edge = { log, messages, locales };
  const gate = { authentication: app.get(Authentication), locales, rateLimits: new RateLimits(settings) };

  server.addHook('onRoute', (route) => routeTable.add(route));
  server.addHook('onRequest', (request, reply) => {
    begin(request, reply, edge);
    return admitRequest(request, gate);
  });
  await takeOverBodies(server, settings);

  return app
    .setGlobalPrefix(API_PREFIX)
    .useGlobalPipes(shapePipe)
    .useGlobalFilters({
      catch: (error: unknown, host: ArgumentsHost) => sendProblem(error, host.switchToHttp().getResponse(), edge),
    });
}

/** @param edge Has its value only once the application is made, which takes the adapter. */
function createAdapter(settings: Settings, edge: () => Edge): FastifyAdapter {
  const server = fastify({
    genReqId: correlationIdOf,
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    requestTimeout: REQUEST_ARRIVAL_LIMIT_MS,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: MAX_PATH_SEGMENT_LENGTH },
    // While the server drains, a request on a connection that is already open is still served.
    return503OnClosing: false,
    clientErrorHandler: writeConnectionProblem,
    // A URL that the router cannot decode reaches no hook.
    frameworkErrors: (error, request, reply) => {
      begin(request, reply, edge());
      sendProblem(error, reply, edge());
    },
  });
  return new FastifyAdapter(server);
}

function begin(request: FastifyRequest, reply: FastifyReply, { log, locales }: Edge): void {
  request.call = openCall(request, reply, locales);
  setStandardHeaders(reply);
  logWhenEnded(request, reply, log);
}

/** Fastify picks a parser by the content type. Here the route decides, so every parser leaves the stream alone. */
async function takeOverBodies(server: FastifyInstance, settings: Settings): Promise<void> {
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', (_request, _stream, done) => done(null));
  await server.register(multipart, { limits: { fileSize: settings.uploadLimitBytes, parts: 100 } });
  server.addHook('preValidation', async (request) => {
    request.body = await receiveBody(request);
  });
}
