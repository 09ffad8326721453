import type { Database } from '../../persistence/database.js';
import type { PluginPackage } from '../package/load-package.js';
import { filesIn } from '../package/package-files.js';

/** The paths of the package's migrations that have not been applied. */
export async function pendingMigrations(database: Database, { manifest, files }: PluginPackage): Promise<string[]> {
  const select = 'SELECT path FROM plugins__migration WHERE plugin_id = $1';
  const applied = new Set((await database.query<{ path: string }>(select, [manifest.id])).map(({ path }) => path));
  return filesIn(files, 'db', /\.sql$/i).flatMap(([path]) => (applied.has(path) ? [] : [path]));
}
