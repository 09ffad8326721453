import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    sharedPostgresSocket: string;
  }
}

/**
 * One PostgreSQL and one build serve the whole run. Both are made when a test first connects to this socket, so a run
 * that needs neither pays nothing. TEST_POSTGRES_URL, a superuser's, puts another PostgreSQL in its place.
 */
export default async function setUp(project: TestProject) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-tests-'));
  let started: ReturnType<typeof start> | undefined;
  const server = net.createServer(async (connection) => {
    started ??= start(folder, project.config.root);
    const answer = await started.then(
      ({ url }) => ({ url }),
      (error) => ({ error: error.message }),
    );
    connection.end(JSON.stringify(answer));
  });
  const socket = path.join(folder, 'socket');
  await once(server.listen(socket), 'listening');
  project.provide('sharedPostgresSocket', socket);

  return async () => {
    server.close();
    await (await started?.catch(() => undefined))?.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  };
}

async function start(dataDir: string, root: string) {
  execFileSync(process.execPath, ['scripts/build.js', '--server-only'], { cwd: root, stdio: 'pipe' });
  if (process.env.TEST_POSTGRES_URL) return { url: process.env.TEST_POSTGRES_URL, stop: async () => {} };

  const { Log } = await import('../../platform/logging/log.js');
  const { EmbeddedPostgres } = await import('../../platform/persistence/embedded/embedded-postgres.js');
  const { clusterIn, connectionUrl } = await import('../../platform/persistence/embedded/cluster.js');
  const postgres = await EmbeddedPostgres.start({ dataDir, maxConnections: 300, log: Log.create('error') });
  const url = connectionUrl(clusterIn(dataDir), Number(new URL(postgres.url).port), 'postgres');
  return { url, stop: () => postgres.stop() };
}
