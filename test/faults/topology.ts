import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ledgerPlugin } from '../../platform/events/fixtures/ledger-plugin.js';
import { startLocalS3 } from '../../platform/files/fixtures/local-s3.js';
import { Log } from '../../platform/logging/log.js';
import { clusterIn } from '../../platform/persistence/embedded/cluster.js';
import { EmbeddedPostgres } from '../../platform/persistence/embedded/embedded-postgres.js';
import { TestServer } from '../server.js';
import { layCable } from './cable.js';
import { FORM } from './form.js';
import { startKafka } from './kafka.js';
import { REPORT_MEMORY } from './memory.js';

/** Each of its handlers leaves a row, so that a second run would show. */
const ledger = ledgerPlugin(`
  jobs.register({ key: 'tick', execute: ({ scheduledFor }) => note('tick', scheduledFor) });
  context.endpoints.register('POST', '/announce', async ({ body }) => {
    await eventBus.publish({ topic: 'ledger.announced', aggregateId: body.id.slice(0, 1), payload: body });
    return { status: 201, body };
  });
  eventBus.subscribeAfterCommit('ledger.announced', ({ payload }) => note('event', payload.id));
  context.taskHandlers.register({ key: 'ledger.archive', async execute({ processInstanceId }) {
    await note('process', processInstanceId);
    await context.files.put('plugin-ledger/' + processInstanceId, 'text/plain', processInstanceId);
  } });`);

/** What docker-compose.yml describes, as processes on loopback: two servers, PostgreSQL, Kafka and S3. */
export async function startTopology(onEnd: (step: () => unknown) => void) {
  const [postgres, kafka, s3] = await Promise.all([startPostgres(), startKafka(), startLocalS3()]);
  const s3Cable = await layCable(s3.port);
  onEnd(() => Promise.all([postgres.stop(), kafka.stop(), s3Cable.remove(), s3.stop()]));

  const settings = {
    ...s3.settings,
    ...(FORM.isShort ? {} : REPORT_MEMORY),
    DATABASE_URL: postgres.url,
    VIBE_ERP_S3_ENDPOINT: s3Cable.url,
    VIBE_ERP_KAFKA_BROKERS: kafka.address,
    VIBE_ERP_SECRETS_KEY: 'a key for the fault test, and no more',
    VIBE_ERP_ACCESS_TOKEN_SECONDS: '7200',
    VIBE_ERP_LOG_LEVEL: 'warn',
  };
  const survivor = await TestServer.prepare({ settings, plugins: { ledger } });
  const victim = await TestServer.prepare({ settings, plugins: { ledger } });
  onEnd(() => Promise.all([survivor.dispose(), victim.dispose()]));
  await Promise.all([survivor.start(), victim.start()]);
  return { survivor, victim, postgres, kafka, s3Cable };
}

export type Topology = Awaited<ReturnType<typeof startTopology>>;

/** Not the run's shared one, since it is going to crash. Its keeper starts it again, on the same port. */
async function startPostgres() {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-faults-'));
  const postgres = await EmbeddedPostgres.start({ dataDir, maxConnections: 60, log: Log.create('silent') });
  return {
    url: postgres.url,
    signal(signal: NodeJS.Signals) {
      process.kill(Number.parseInt(fs.readFileSync(path.join(clusterIn(dataDir), 'postmaster.pid'), 'utf8')), signal);
    },
    async stop() {
      await postgres.stop();
      fs.rmSync(dataDir, { recursive: true });
    },
  };
}
