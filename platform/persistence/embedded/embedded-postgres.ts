import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../../../api/v1/index.js';
import { claimCluster } from './account.js';
import { clusterIn, connectionUrl, LOOPBACK, SERVER_ROLE } from './cluster.js';
import { createCluster, removeUnfinishedClusters } from './create-cluster.js';
import { installPrograms } from './install-programs.js';
import { launchPostmaster, type Launch, type Postmaster } from './postmaster.js';
import { stopLeftover } from './stop-leftover.js';

export interface EmbeddedOptions {
  readonly dataDir: string;
  readonly maxConnections: number;
  readonly log: Logger;
}

/** The workers of a killed PostgreSQL hold on to its memory and port until they notice. */
const PASSING_OBSTACLE = /pre-existing shared memory block|could not create any TCP\/IP sockets/;
const OBSTACLE_WAIT_MS = 20_000;

/** A real PostgreSQL in the data folder that lives exactly as long as this process, and is restarted if it dies. */
export class EmbeddedPostgres {
  readonly url: string;
  /** Resolves only if PostgreSQL died and could not be started again. */
  readonly lost: Promise<Error>;
  private running: Promise<Postmaster>;
  private isStopping = false;

  private constructor(
    private readonly launch: Launch,
    postmaster: Postmaster,
  ) {
    this.url = connectionUrl(launch.cluster, launch.port, SERVER_ROLE);
    this.running = Promise.resolve(postmaster);
    this.lost = new Promise((resolve) => void this.keepRunning().catch(resolve));
  }

  /** The caller must hold the data folder's lock. */
  static async start({ dataDir, maxConnections, log }: EmbeddedOptions): Promise<EmbeddedPostgres> {
    const cluster = clusterIn(dataDir);
    const programs = installPrograms(dataDir);
    await removeUnfinishedClusters(cluster);
    if (!fs.existsSync(cluster)) {
      log.info(`Creating the embedded database in ${cluster}`);
      await createCluster(cluster, programs);
    }
    const launch = { cluster, programs, account: claimCluster(cluster), port: await freePort(), maxConnections, log };
    return new EmbeddedPostgres(launch, await launchPatiently(launch));
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    const postmaster = await this.running.catch(() => undefined);
    await postmaster?.stop();
  }

  private async keepRunning(): Promise<void> {
    for (;;) {
      const cause = await (await this.running).ended;
      if (this.isStopping) return;
      this.launch.log.error(`The embedded PostgreSQL ended (${cause}); starting it again`);
      this.running = launchPatiently(this.launch);
    }
  }
}

async function launchPatiently(launch: Launch): Promise<Postmaster> {
  const deadline = Date.now() + OBSTACLE_WAIT_MS;
  for (;;) {
    await stopLeftover(launch.cluster);
    try {
      return await launchPostmaster(launch);
    } catch (cause) {
      const { message } = cause as Error;
      if (!PASSING_OBSTACLE.test(message) || Date.now() > deadline) {
        throw new Error(`The embedded PostgreSQL in ${launch.cluster} cannot start: ${message}`, { cause });
      }
      await sleep(200);
    }
  }
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}
