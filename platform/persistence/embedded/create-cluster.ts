import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { handOver, inCluster, INITDB_ACCOUNT, SERVER_ACCOUNT } from './account.js';
import { DATABASE_NAME, LOOPBACK, PASSWORDS_FILE, SERVER_ROLE, SUPERUSER_ROLE } from './cluster.js';

const INITDB_OPTIONS = [
  `--username=${SUPERUSER_ROLE}`,
  '--auth=reject',
  '--encoding=UTF8',
  // PostgreSQL's own collation: indexes stay valid when the system's locale data changes or the folder moves.
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  '--no-sync',
];

/** Builds the cluster under another name and renames it, so that a start killed half way leaves nothing to mend. */
export async function createCluster(cluster: string, programs: string): Promise<void> {
  const staging = fs.mkdtempSync(stagingPrefix(cluster));
  const run = (program: string, args: string[], input = '') =>
    runIn(staging, path.join(programs, program), args, input);
  const passwords = { [SERVER_ROLE]: newPassword(), [SUPERUSER_ROLE]: newPassword() };
  const setUp = [
    `ALTER ROLE ${SUPERUSER_ROLE} PASSWORD '${passwords[SUPERUSER_ROLE]}'`,
    `CREATE ROLE ${SERVER_ROLE} LOGIN CREATEROLE PASSWORD '${passwords[SERVER_ROLE]}'`,
    `CREATE DATABASE ${DATABASE_NAME} OWNER ${SERVER_ROLE} STRATEGY FILE_COPY`,
  ];

  handOver(staging, INITDB_ACCOUNT);
  await run('initdb', INITDB_OPTIONS);
  await run('postgres', ['--single', '-F', '-c', 'exit_on_error=on', 'postgres'], `${setUp.join('\n')}\n`);
  fs.writeFileSync(path.join(staging, 'pg_hba.conf'), `host all all ${LOOPBACK}/32 scram-sha-256\n`);
  fs.writeFileSync(path.join(staging, PASSWORDS_FILE), JSON.stringify(passwords), { mode: 0o600 });
  handOver(staging, SERVER_ACCOUNT);

  const names = fs.readdirSync(staging, { recursive: true, encoding: 'utf8' });
  await flush([staging, ...names.map((name) => path.join(staging, name))]);
  fs.renameSync(staging, cluster);
  await flush([path.dirname(cluster)]);
}

export async function removeUnfinishedClusters(cluster: string): Promise<void> {
  const parent = path.dirname(cluster);
  for (const folder of fs.readdirSync(parent).map((name) => path.join(parent, name))) {
    if (!folder.startsWith(stagingPrefix(cluster))) continue;
    // The initdb of a killed start may still be writing there. What stays goes at the next start.
    await fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 2 }).catch(() => undefined);
  }
}

const stagingPrefix = (cluster: string) => `${cluster}.unfinished-`;
const newPassword = () => randomBytes(24).toString('hex');

function runIn(staging: string, program: string, args: string[], input: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, inCluster(staging, INITDB_ACCOUNT), (error, _output, complaints) => {
      if (!error) return resolve();
      const cause = /(?:FATAL|PANIC|error): +(.*)/.exec(complaints)?.[1] ?? error.message;
      reject(new Error(`Cannot create the embedded database in ${path.dirname(staging)}: ${cause}`));
    });
    // A program that fails before it reads its input is reported by its exit.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

// Several at a time: the file system then commits them together, where initdb would wait for each in turn.
async function flush(files: string[]): Promise<void> {
  const queue = files.values();
  const flushQueue = async () => {
    for (const file of queue) {
      const handle = await fs.promises.open(file);
      await handle.sync().finally(() => handle.close());
    }
  };
  await Promise.all(Array.from({ length: 8 }, flushQueue));
}
