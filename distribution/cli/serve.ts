import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Log } from '../../platform/logging/log.js';
import { LaunchOptions } from '../../platform/module/launch-options.js';
import { readSettings, type Settings } from '../../platform/settings/settings.js';
import { runServer } from '../server/run-server.js';

export const usage = `Usage: vibe-erp serve [--reference-plugin]

Runs the server until it gets SIGTERM or Ctrl-C.

  --reference-plugin       Also load the bundled example plug-in

Settings are environment variables; docs/operations.md lists them all.

  VIBE_ERP_PORT            8080; 0 picks a free port
  VIBE_ERP_HOST            127.0.0.1
  VIBE_ERP_DATA_DIR        ./data
  VIBE_ERP_PLUGINS_DIR     ./plugins
  VIBE_ERP_ADMIN_PASSWORD  If unset at the first start, a random one is printed once
  DATABASE_URL             If unset, the embedded PostgreSQL is used`;

const REFERENCE_PLUGIN = fileURLToPath(new URL('../../reference-plugin', import.meta.url));

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: { 'reference-plugin': { type: 'boolean' } } });
  const launch = new LaunchOptions(values['reference-plugin'] ? [REFERENCE_PLUGIN] : []);
  const settings = readSettings(process.env);
  const log = Log.create(settings.logLevel);
  warnOfUnknownSettings(settings, log);
  logStrayErrors(log);
  try {
    await runServer({ settings, launch, log });
    return 0;
  } finally {
    // All is closed by now; a timer or worker that something forgot must not keep the process alive.
    setTimeout(() => process.exit(), 500).unref();
  }
}

function warnOfUnknownSettings({ variableNames }: Settings, log: Log): void {
  const unknown = Object.keys(process.env).filter(
    (name) => name.startsWith('VIBE_ERP_') && !variableNames.includes(name),
  );
  for (const name of unknown)
    log.warn(`${name} is not a setting and is ignored; docs/operations.md lists the settings`);
}

function logStrayErrors(log: Log): void {
  process.on('unhandledRejection', (error) => log.error('Work that nothing waited for has failed', error));
  process.on('uncaughtException', (error) => {
    log.error('Stopping after an unexpected error', error);
    process.exit(1);
  });
  // Whoever read the output has gone, as in `vibe-erp serve | head`. That is no reason to stop serving.
  process.stdout.on('error', () => undefined);
}
