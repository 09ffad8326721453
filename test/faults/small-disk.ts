import fs from 'node:fs';
import path from 'node:path';
import { isDiskFull } from '../../platform/files/blobs/storage-errors.js';
import { Command } from '../harness/command.js';

const NOBODY = 65_534;

/**
 * A real file system of this size at `folder`, with no need of root: a tmpfs in a mount namespace of its own, which
 * ends with the process that holds it. It needs Linux with user namespaces.
 */
export async function mountSmallDisk(folder: string, megabytes: number) {
  fs.mkdirSync(folder);
  const script = `mount -t tmpfs -o size=${megabytes}m,mode=700 tmpfs "$0" && echo mounted && exec cat`;
  const holder = new Command(['unshare', '--map-root-user', '--mount', 'sh', '-c', script, folder]);
  await holder.waitFor(/mounted/);
  const seenFromHere = path.join(`/proc/${holder.child.pid}/root`, folder);
  const filler = path.join(seenFromHere, 'filler');

  return {
    seenFromHere,
    /** Put before a command, it runs that command as an ordinary user who sees the disk. */
    inside: [
      ...['nsenter', `--target=${holder.child.pid}`, '--user', '--mount', '--preserve-credentials'],
      ...['unshare', `--map-user=${NOBODY}`, `--map-group=${NOBODY}`],
    ],
    fillUpTo(bytesLeft: number) {
      const { bavail, bsize } = fs.statfsSync(seenFromHere);
      try {
        fs.appendFileSync(filler, Buffer.alloc(Math.max(0, bavail * bsize - bytesLeft)));
      } catch (error) {
        // The database has taken some of the room meanwhile.
        if (!isDiskFull(error)) throw error;
      }
    },
    makeRoom: () => fs.rmSync(filler, { force: true }),
    async unmount() {
      holder.signal('SIGKILL');
      await holder.ended;
    },
  };
}
