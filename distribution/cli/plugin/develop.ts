import fs from 'node:fs';
import path from 'node:path';
import { MANIFEST } from '../../../platform/plugins/package/manifest.js';
import { Host } from '../../../testing/host.js';
import { StopRequests } from '../../server/stop-requests.js';
import { showLog } from './show-log.js';
import { SourceWatch } from './watch-sources.js';

const DEFAULT_SETTINGS = { VIBE_ERP_PORT: '8080', VIBE_ERP_ACCESS_TOKEN_SECONDS: String(24 * 60 * 60) };
/** The host skips names that start with a dot, so this is in no package. */
const HEADER_FILE = '.dev/authorization';

/** `vibe-erp plugin dev`. */
export async function develop(folder: string, companions: readonly string[]): Promise<number> {
  if (!fs.existsSync(path.join(folder, MANIFEST))) throw new Error(`${folder} has no ${MANIFEST}`);
  const host = new Host({ settings: { ...DEFAULT_SETTINGS, ...givenSettings() } });
  const stopping = new AbortController();
  void new StopRequests(console).next().then(() => stopping.abort());
  try {
    for (const [index, companion] of companions.entries()) {
      host.writePlugin(`${index + 1}-${path.basename(path.resolve(companion))}`, companion);
    }
    // The bundler and the checks load while the server starts.
    const [{ Reloader }] = await Promise.all([import('./reloader.js'), host.start()]);
    showLog(host);
    void host.command.ended.then(() => stopping.abort());

    const watch = new SourceWatch(folder);
    const reloader = new Reloader(host, folder, watch);
    await reloader.reload();
    announce(host, folder);
    while (await watch.nextSave(stopping.signal)) await reloader.reload();
    if (host.command.hasEnded) throw new Error(`the server has ended. ${host.command.stderr.trim()}`);
    return 0;
  } finally {
    await host.dispose();
  }
}

function givenSettings(): Record<string, string | undefined> {
  const isSetting = (name: string) => name.startsWith('VIBE_ERP_') || name === 'DATABASE_URL';
  const settings = Object.fromEntries(Object.entries(process.env).filter(([name, value]) => isSetting(name) && value));
  if ((settings.DATABASE_URL ?? settings.VIBE_ERP_DATA_DIR) && !settings.VIBE_ERP_ADMIN_PASSWORD) {
    throw new Error('to run on data that is kept, also set VIBE_ERP_ADMIN_PASSWORD, with which plugin dev logs in');
  }
  return settings;
}

function announce({ admin, settings, url }: Host, folder: string): void {
  const headerFile = path.join(folder, HEADER_FILE);
  fs.mkdirSync(path.dirname(headerFile), { recursive: true });
  fs.writeFileSync(headerFile, `Authorization: Bearer ${admin.token}\n`, { mode: 0o600 });
  const password = process.env.VIBE_ERP_ADMIN_PASSWORD ? 'you set' : settings.VIBE_ERP_ADMIN_PASSWORD;
  console.log(`Log in as admin with the password ${password}, or call with: curl -H @${headerFile}`);
  console.log(`vibe-erp is ready at ${url}`);
}
