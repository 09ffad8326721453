import { parseArgs } from 'node:util';
import { UsageError } from './command.js';

export const usage = `Usage: vibe-erp plugin new DIR
       vibe-erp plugin build DIR [--out FILE]
       vibe-erp plugin dev DIR [--with PACKAGE]...

  new    Starts a plug-in in an empty folder, whose name becomes its id
  build  Bundles and checks it, and writes DIR/dist/ID-VERSION.zip or FILE
  dev    Runs a server with it, and reloads it at each save

dev takes the settings of serve. Its data is thrown away at the end, unless VIBE_ERP_DATA_DIR or DATABASE_URL is set.
--with also loads a built plug-in that this one requires. docs/plugins.md is the guide.`;

// Each is loaded on demand: `new` needs neither the bundler nor the host's checks.
const ACTIONS = new Map<string, (args: string[]) => Promise<number>>([
  [
    'new',
    async (args) => {
      const { positionals } = parseArgs({ args, allowPositionals: true });
      return (await import('./plugin/scaffold.js')).scaffold(onlyFolder(positionals));
    },
  ],
  [
    'build',
    async (args) => {
      const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { out: { type: 'string' } } });
      return (await import('./plugin/build.js')).build(onlyFolder(positionals), values.out);
    },
  ],
  [
    'dev',
    async (args) => {
      const options = { with: { type: 'string', multiple: true } } as const;
      const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
      return (await import('./plugin/develop.js')).develop(onlyFolder(positionals), values.with ?? []);
    },
  ],
]);

export function run([name = '', ...args]: string[]): Promise<number> {
  const action = ACTIONS.get(name);
  if (!action) throw new UsageError('plugin takes new, build or dev; see vibe-erp plugin --help');
  return action(args);
}

function onlyFolder([folder, ...others]: string[]): string {
  if (!folder || others.length > 0) throw new UsageError("give the plug-in's folder; see vibe-erp plugin --help");
  return folder;
}
