import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { FirstAdmin } from '../../pbc/identity/first-admin.js';
import { createHttpApp } from '../../platform/http/create-http-app.js';
import { Readiness } from '../../platform/monitoring/readiness.js';
import { openDatabase } from '../open-database.js';
import { rootModule } from '../root-module.js';
import type { Teardown } from '../teardown.js';
import { cannotListen, urlOf } from './address.js';
import { restrictWorker } from './restrict-worker.js';
import type { ServerContext } from './run-server.js';

const IDLE_SWEEP_MS = 50;

/** Migrates, starts every module and listens. Resolves to the server's URL. */
export async function startApplication(
  context: ServerContext,
  databaseUrl: string,
  teardown: Teardown,
): Promise<string> {
  const { settings, launch, log } = context;
  const database = await openDatabase(databaseUrl, settings, log);
  teardown.add(() => database.close());

  const root = rootModule([settings, launch, log, database]);
  const app = await createHttpApp(root, { settings, log });
  teardown.add(() => drainAndClose(app, context));
  if (settings.role === 'worker') restrictWorker(app.getHttpAdapter().getInstance());
  await app.init();

  // Before the first request can come, and printed straight away: it is never shown again.
  const password = await app.get(FirstAdmin).ensure();
  if (password !== undefined) console.log(`First start. Shown only once, the admin password: ${password}`);

  await app.listen(settings.port, settings.host).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall === 'listen' ? cannotListen(settings, error) : error;
  });
  return urlOf({ host: settings.host, port: (app.getHttpServer().address() as AddressInfo).port });
}

async function drainAndClose(app: NestFastifyApplication, { settings, log }: ServerContext): Promise<void> {
  app.get(Readiness).beginDraining();
  const server = app.getHttpServer();
  // A kept-alive connection stays open after its last answer, and would hold the server up until it timed out.
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const limit = setTimeout(() => {
    log.warn('Cutting off the requests that outlasted VIBE_ERP_DRAIN_SECONDS');
    server.closeAllConnections();
  }, settings.drainMs);
  try {
    await app.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(limit);
  }
}
