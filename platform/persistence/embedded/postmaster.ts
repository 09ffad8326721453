import { spawn } from 'node:child_process';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Logger } from '../../../api/v1/index.js';
import { inCluster, type Account } from './account.js';
import { LOOPBACK } from './cluster.js';
import { clusterMark } from './stop-leftover.js';

export interface Launch {
  readonly cluster: string;
  readonly programs: string;
  readonly account: Account;
  readonly port: number;
  readonly maxConnections: number;
  readonly log: Logger;
}

/** One run of PostgreSQL's main process. */
export interface Postmaster {
  /** Resolves to the cause when the process has ended. */
  readonly ended: Promise<string>;
  stop(): Promise<void>;
}

const FIXED_SETTINGS = [
  `listen_addresses=${LOOPBACK}`,
  'unix_socket_directories=',
  'fsync=on',
  'synchronous_commit=on',
  'full_page_writes=on',
  'jit=off',
  // The default is for spinning disks, and has a table of a few hundred rows read whole for one of them.
  'random_page_cost=1.1',
  // Failed statements are the caller's to report, and their text may hold business data.
  'log_min_messages=log',
  'log_min_error_statement=panic',
  'log_line_prefix=',
  'log_destination=stderr',
  'logging_collector=off',
  'lc_messages=C',
];

// By default glibc hands memory back after each larger statement, and the next one takes page faults to get it again.
const SPARE_HEAP = { MALLOC_TOP_PAD_: String(4 * 1024 * 1024) };

// The shell leaves a watchdog behind and becomes PostgreSQL. The watchdog's input closes when this process ends,
// however it ends, and it then asks for a fast, clean shutdown.
const WITH_WATCHDOG = `
  exec 3<&0 </dev/null
  ( (read -r _ <&3; kill -INT $$) 2>/dev/null & )
  exec "$@" 3<&-`;

const READY = 'database system is ready to accept connections';
const WORTH_A_WARNING = /^(PANIC|WARNING):|terminated by signal|No space left/;

/** Resolves once PostgreSQL accepts connections, or rejects with its own reason. */
export function launchPostmaster({
  cluster,
  programs,
  account,
  port,
  maxConnections,
  log,
}: Launch): Promise<Postmaster> {
  const settings = [clusterMark(cluster), `port=${port}`, `max_connections=${maxConnections}`, ...FIXED_SETTINGS];
  const command = [path.join(programs, 'postgres'), ...settings.flatMap((setting) => ['-c', setting])];
  const options = inCluster(cluster, account);
  const child = spawn('/bin/sh', ['-c', WITH_WATCHDOG, 'watchdog', ...command], {
    ...options,
    env: { ...options.env, ...SPARE_HEAP },
    stdio: ['pipe', 'ignore', 'pipe'],
    // Outside the terminal's process group: after Ctrl-C, the requests under way still need the database.
    detached: true,
  });

  const ended = new Promise<string>((resolve) => {
    child.once('exit', (code, signal) => resolve(signal ? `it got ${signal}` : `it exited with code ${code}`));
  });
  async function stop(): Promise<void> {
    child.kill('SIGINT');
    await ended;
  }

  return new Promise((resolve, reject) => {
    let complaint: string | undefined;
    createInterface(child.stderr).on('line', (line) => {
      log[WORTH_A_WARNING.test(line) ? 'warn' : 'debug'](`PostgreSQL: ${line}`);
      complaint ??= /(?:FATAL|PANIC): +(.*)/.exec(line)?.[1];
      if (line.includes(READY)) resolve({ ended, stop });
    });
    child.once('error', reject);
    child.once('close', () => void ended.then((cause) => reject(new Error(complaint ?? cause))));
  });
}
