import { afterAll, onTestFinished } from 'vitest';
import { VIBE_ERP } from '../testing/command.js';
import { Host, type HostOptions, type PackageContent } from '../testing/index.js';
import { createEmptyDatabase, prepareRun } from './harness/empty-database.js';

export { READY } from '../testing/host.js';
export const ADMIN_PASSWORD = 'a password for tests only';

export interface ServerOptions extends HostOptions {
  /** By name in the plug-ins directory. They are neither built nor checked, so that a test can bring a broken one. */
  plugins?: Record<string, PackageContent>;
}

/** A server for a whole test file. At the file's top: `const server = await useServer({ referencePlugin: true });` */
export async function useServer(options: ServerOptions = {}) {
  const server = await TestServer.prepare(options);
  afterAll(() => server.dispose());
  return server.start();
}

/** A server for the running test alone. */
export async function startServer(options: ServerOptions = {}) {
  const server = await TestServer.prepare(options);
  onTestFinished(() => server.dispose());
  return server.start();
}

/** The host of `vibe-erp/testing`, on a new database of the run's PostgreSQL unless `DATABASE_URL` is set or unset. */
export class TestServer extends Host {
  // Just as an operator runs it, since our tests are also about how it starts and stops.
  protected override readonly program = VIBE_ERP;

  /** A server that is not started yet. */
  static async prepare({ plugins = {}, settings, referencePlugin }: ServerOptions = {}) {
    await prepareRun();
    const server = new TestServer({
      referencePlugin,
      settings: { VIBE_ERP_ADMIN_PASSWORD: ADMIN_PASSWORD, ...settings },
    });
    if (!('DATABASE_URL' in server.settings)) server.settings.DATABASE_URL = (await createEmptyDatabase()).url;
    for (const [name, content] of Object.entries(plugins)) server.writePlugin(name, content);
    return server;
  }
}
