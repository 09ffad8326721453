import { setTimeout as sleep } from 'node:timers/promises';
import { vi } from 'vitest';
import type { Balancer } from './balancer.js';
import { FORM } from './form.js';
import type { Topology } from './topology.js';

interface Scene extends Topology {
  readonly balancer: Balancer;
  /** From 0. */
  readonly round: number;
}

/** Ends with the service back, and resolves to how many requests or events it has hit. */
type Fault = (scene: Scene) => Promise<number>;

const PATIENCE_MS = 120_000;

export function until(what: string, holds: () => boolean | Promise<boolean>, interval = 50): Promise<void> {
  const check = async () => {
    if (!(await holds())) throw new Error(`Waited in vain until ${what}.`);
  };
  return vi.waitFor(check, { timeout: PATIENCE_MS, interval });
}

const killServer: Fault = async ({ victim, balancer }) => {
  const before = balancer.tally.cutOff;
  // Frozen first, so that it is sure to die with requests open, wherever each of them has got to.
  await until('the server is at work', () => balancer.inFlight.get(victim)! > 0, 1);
  victim.command.signal('SIGSTOP');
  await until('requests wait for it', () => balancer.inFlight.get(victim)! >= 3, 1);
  balancer.rotation.delete(victim);
  const end = await victim.kill();
  if (end !== 'SIGKILL') throw new Error(`The server had already ended, with ${end}:\n${victim.command.output}`);
  await victim.start();
  balancer.rotation.add(victim);
  return balancer.tally.cutOff - before;
};

/** By turns as a crash, after which it recovers from its log, and as a fast shutdown. */
const restartPostgres: Fault = async ({ postgres, survivor, balancer, round }) => {
  const before = balancer.tally.databaseDown;
  const startedAt = async () => (await survivor.sql('SELECT pg_postmaster_start_time()::text AS time'))[0].time;
  const lastStart = await startedAt();
  await until('both servers are at work', () => [...balancer.inFlight.values()].every((count) => count > 0), 1);
  postgres.signal(round % 2 === 0 ? 'SIGQUIT' : 'SIGINT');
  await until('PostgreSQL has started anew', async () => (await startedAt()) !== lastStart);
  return balancer.tally.databaseDown - before;
};

const stopKafka: Fault = async ({ kafka, survivor }) => {
  const waiting = async () => {
    const rows = await survivor.sql(`SELECT position FROM events__delivery WHERE subscription = 'core:events/kafka'`);
    return new Set(rows.map(({ position }) => position));
  };
  kafka.freeze();
  await sleep(FORM.outageMs / 2);
  const halfWay = await waiting();
  await sleep(FORM.outageMs / 2);
  const heldUp = [...(await waiting())].filter((position) => halfWay.has(position));
  kafka.thaw();
  return heldUp.length;
};

/** By turns with every connection dropped, and with no answer at all. */
const stopS3: Fault = async ({ s3Cable, balancer, round }) => {
  const before = balancer.tally.storeDown;
  if (round % 2 === 0) s3Cable.pull();
  else s3Cable.jam();
  await Promise.all([sleep(FORM.outageMs), until('a request is refused', () => balancer.tally.storeDown > before)]);
  s3Cable.plugIn();
  return balancer.tally.storeDown - before;
};

export const FAULTS = { killServer, restartPostgres, stopKafka, stopS3 };
