import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { schemaOf } from '../../../platform/plugins/sql/plugin-schema.js';
import { PACKAGE_ROOT } from '../../../testing/command.js';
import { cannot } from '../reports/files.js';

// The suffix keeps the compiler, the test runner and `npm pack` from taking these files for the project's own.
const TEMPLATE = fileURLToPath(new URL('template', import.meta.url));
const SUFFIX = '.template';
const MAX_ID_LENGTH = 40;

/** `vibe-erp plugin new`. */
export async function scaffold(folder: string): Promise<number> {
  const id = idFor(folder);
  await requireEmpty(folder);
  try {
    copyTemplate(folder, id);
    writePackageFile(folder, id);
  } catch (error) {
    for (const name of fs.readdirSync(folder)) fs.rmSync(path.join(folder, name), { recursive: true });
    cannot('write', folder)(error as NodeJS.ErrnoException);
  }
  console.log(`Made the plug-in '${id}' in ${folder}. In that folder:

  npx vibe-erp plugin dev .     runs it, and reloads it at each save
  npm test                      tests it in a real server
  npx vibe-erp plugin build .   makes the zip to install`);
  return 0;
}

function idFor(folder: string): string {
  const name = path.basename(path.resolve(folder));
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().slice(0, MAX_ID_LENGTH);
  const words = plain.match(/[a-z0-9]+/g);
  if (!words) throw new Error(`the folder's name becomes the plug-in's id, and '${name}' has no Latin letter or digit`);
  return words.join('-');
}

async function requireEmpty(folder: string): Promise<void> {
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isFile()) throw new Error(`${folder} is a file, not a folder`);
  await fs.promises.mkdir(folder, { recursive: true }).catch(cannot('make the folder', folder));
  const [first] = await fs.promises.readdir(folder).catch(cannot('read', folder));
  if (first !== undefined) throw new Error(`${folder} is not empty: it holds ${first}. Name a new or empty folder`);
}

function copyTemplate(folder: string, id: string): void {
  const names = fs.readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(SUFFIX));
  for (const name of names) {
    const target = path.join(folder, name.slice(0, -SUFFIX.length));
    const text = fs.readFileSync(path.join(TEMPLATE, name), 'utf8');
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text.replaceAll('%id%', id).replaceAll('%schema%', schemaOf(id)));
  }
}

function writePackageFile(folder: string, id: string): void {
  const manifest = {
    name: `vibe-erp-plugin-${id}`,
    private: true,
    type: 'module',
    scripts: { build: 'vibe-erp plugin build .', dev: 'vibe-erp plugin dev .', test: 'node --test' },
    devDependencies: findsInstallation(folder) ? undefined : linkInstallation(folder),
  };
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** True inside a project that has vibe-erp installed. */
function findsInstallation(folder: string): boolean {
  const searched = createRequire(path.resolve(folder, 'index.js')).resolve.paths('vibe-erp') ?? [];
  // `require` also searches NODE_PATH and the home folder, which `import` does not.
  const isAbove = (modules: string) => path.resolve(folder).startsWith(path.join(path.dirname(modules), path.sep));
  return searched.some((modules) => isAbove(modules) && fs.existsSync(path.join(modules, 'vibe-erp')));
}

/** Does what `npm install` would do for a `file:` dependency, so that nothing has to be installed or fetched. */
function linkInstallation(folder: string): Record<string, string> {
  const modules = path.join(folder, 'node_modules');
  fs.mkdirSync(path.join(modules, '.bin'), { recursive: true });
  fs.symlinkSync(PACKAGE_ROOT, path.join(modules, 'vibe-erp'));
  fs.symlinkSync('../vibe-erp/distribution/bin/vibe-erp.js', path.join(modules, '.bin/vibe-erp'));
  return { 'vibe-erp': `file:${PACKAGE_ROOT}` };
}
