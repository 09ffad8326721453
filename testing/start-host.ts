import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Host, type HostOptions } from './host.js';

/** What `startHost` starts. */
export interface StartOptions extends HostOptions {
  /** Zips, or folders, which are first built as by `vibe-erp plugin build`. */
  plugins?: readonly (string | URL)[];
}

/**
 * Starts a real server with these plug-ins, and logs in. If one cannot be built or fails to start, it throws the cause
 * and leaves nothing running.
 * @example
 * const host = await startHost({ plugins: [new URL('..', import.meta.url)] });
 * after(() => host.dispose());
 */
export async function startHost({ plugins = [], ...options }: StartOptions = {}): Promise<Host> {
  const host = new Host(options);
  try {
    for (const [index, plugin] of plugins.entries()) {
      const location = path.resolve(plugin instanceof URL ? fileURLToPath(plugin) : plugin);
      await addPackage(host, location, `${index + 1}-${path.basename(location, '.zip')}.zip`);
    }
    await host.start();
    await requireRunningPlugins(host);
    return host;
  } catch (error) {
    await host.dispose();
    throw error;
  }
}

async function addPackage(host: Host, location: string, name: string): Promise<void> {
  if (fs.statSync(location).isFile()) return host.writePlugin(name, location);
  const { code, stderr } = await host.run(['plugin', 'build', location, '--out', path.join(host.pluginsDir, name)]);
  if (code !== 0) throw new Error(stderr.trim());
}

async function requireRunningPlugins({ admin, anonymous }: Host): Promise<void> {
  const { status, body, text } = await (admin ?? anonymous).get('plugins');
  if (status !== 200) throw new Error(`The plug-ins' states could not be read: ${text}`);
  const failures = (body as { id: string; state: string; error?: string }[])
    .filter(({ state }) => state === 'FAILED')
    .map(({ id, error }) => `The plug-in ${id} failed to start: ${error}`);
  if (failures.length > 0) throw new Error(failures.join('\n'));
}
