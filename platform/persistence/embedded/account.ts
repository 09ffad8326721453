import fs from 'node:fs';
import path from 'node:path';

/** Whom a PostgreSQL program runs as, in the shape of `spawn`'s options. Empty means the current user. */
export interface Account {
  readonly uid?: number;
  readonly gid?: number;
}

export const isRoot = process.geteuid?.() === 0;

// PostgreSQL refuses to run as root. This id is in a range that systems give to no one, so unlike `nobody` it is shared
// with no other daemon that could read the database's memory.
const DEDICATED = { uid: 65_432, gid: 65_432 };
const NOBODY = { uid: 65_534, gid: 65_534 };

/** initdb insists on an account that has a name. */
export const INITDB_ACCOUNT: Account = isRoot ? NOBODY : {};
export const SERVER_ACCOUNT: Account = isRoot ? DEDICATED : {};

/** The account that a cluster runs as: its owner. One that root owns, such as a restored copy, is handed over first. */
export function claimCluster(cluster: string): Account {
  if (isRoot && fs.statSync(cluster).uid === 0) handOver(cluster, SERVER_ACCOUNT);
  fs.chmodSync(cluster, 0o700);
  const { uid, gid } = fs.statSync(cluster);
  return isRoot ? { uid, gid } : {};
}

export function handOver(folder: string, { uid, gid }: Account): void {
  if (uid === undefined || gid === undefined) return;
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const child = path.join(folder, entry.name);
    if (entry.isDirectory()) handOver(child, { uid, gid });
    else fs.lchownSync(child, uid, gid);
  }
  // The folder itself comes last: its owner tells whether the work was finished.
  fs.chownSync(folder, uid, gid);
}

/** `spawn` options for a PostgreSQL program that works on `cluster`. None of the operator's variables reach it. */
export function inCluster(cluster: string, account: Account) {
  // The account may not pass through the cluster's parents (/root, say). But the child enters its working folder while
  // it is still root, and this link leads there without passing through them.
  const PGDATA = isRoot && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
  return { ...account, cwd: cluster, env: { PGDATA, PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' } };
}
