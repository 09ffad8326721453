import { programVersion } from '../program-version.js';
import { UsageError, type Command } from './command.js';

interface Entry {
  summary: string;
  load(): Promise<Command>;
}

// Loaded on demand: `render` must not pay for the server's start-up.
const COMMANDS = new Map<string, Entry>([
  ['serve', { summary: 'Run the server', load: () => import('./serve.js') }],
  ['render', { summary: 'Render a JRXML template, with no server', load: () => import('./render.js') }],
  ['check', { summary: 'List what would fail or be substituted in templates', load: () => import('./check.js') }],
  ['plugin', { summary: 'Start, build or try out a plug-in: new, build, dev', load: () => import('./plugin.js') }],
  ['backup', { summary: 'Copy the database, files and plug-ins into one file', load: () => import('./backup.js') }],
  ['restore', { summary: 'Bring a backup back', load: () => import('./restore.js') }],
  [
    'move-files',
    { summary: 'Move the stored files from the data folder to S3', load: () => import('./move-files.js') },
  ],
  [
    'reset-password',
    { summary: "Give a user a new password, such as a lost admin's", load: () => import('./reset-password.js') },
  ],
]);

function overview(): string {
  const lines = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(16)}${summary}`);
  return ['Usage: vibe-erp COMMAND [--help]', '', ...lines].join('\n');
}

function print(text: string): number {
  console.log(text);
  return 0;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined || ['help', '--help', '-h'].includes(name)) return print(overview());
  if (name === '--version') return print(programVersion());
  const entry = COMMANDS.get(name);
  if (!entry) throw new UsageError(`unknown command '${name}'; the commands are ${[...COMMANDS.keys()].join(', ')}`);
  const command = await entry.load();
  return args.includes('--help') || args.includes('-h') ? print(command.usage) : command.run(args);
}

function isUsageError(error: unknown): boolean {
  const code = (error as { code?: unknown } | undefined)?.code;
  return error instanceof UsageError || (typeof code === 'string' && code.startsWith('ERR_PARSE_ARGS'));
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(`vibe-erp: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.VIBE_ERP_LOG_LEVEL === 'debug') console.error(error);
  process.exitCode = isUsageError(error) ? 2 : 1;
}
