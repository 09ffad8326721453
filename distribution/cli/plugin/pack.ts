import { zipSync } from 'fflate';
import { parseDocument } from 'yaml';
import { MANIFEST, readManifest, type Manifest } from '../../../platform/plugins/package/manifest.js';
import { decodeText, PackageBudget, type PackageFiles } from '../../../platform/plugins/package/package-files.js';
import { readFolder } from '../../../platform/plugins/package/read-folder.js';
import { cannot } from '../reports/files.js';
import { BuildError } from './build-error.js';
import { bundle, type Bundle } from './bundle.js';
import { checkPackage } from './check-package.js';

export interface PackedPlugin {
  readonly manifest: Manifest;
  readonly zip: Uint8Array;
  /** The modules in its bundle, from the plug-in's folder. Some may lie outside it. */
  readonly inputs: readonly string[];
  readonly warnings: readonly string[];
}

/** The first that exists is bundled, or else the manifest's `main`. */
const ENTRIES = ['src/index.ts', 'src/index.js', 'index.ts'];

const NOT_PACKED = [
  /^(src|tests?|dist|coverage)\//,
  /^(package(-lock)?\.json|yarn\.lock|pnpm-lock\.yaml|[jt]sconfig.*\.json|[^/]*\.zip)$/,
  /\.[cm]?ts$|\.test\.[cm]?js$|~$/,
];
const SCRIPT = /\.[cm]?js$/;

// A zip holds local time, so this is the same in every time zone.
const FIXED_TIME = new Date(2000, 0, 1);

/** Bundles and checks the plug-in in `folder`. The same files always give the same zip. */
export async function pack(folder: string): Promise<PackedPlugin> {
  const sources = await readFolder(folder).catch(cannot('read', folder));
  if (!sources.has(MANIFEST)) throw new Error(`${folder} has no ${MANIFEST}; 'vibe-erp plugin new' starts a plug-in`);
  const main = mainOf(sources);
  const entry = [...ENTRIES, main].find((candidate) => sources.has(candidate));
  if (!entry) throw new BuildError([`There is no code: none of ${[...ENTRIES, main].join(', ')} exists`]);

  const bundled = await bundle(folder, entry, main);
  const files = assemble(sources, main, bundled);
  const manifest = readManifest(files);
  const warnings = [...bundled.warnings, ...(await checkPackage({ manifest, files }))];
  return { manifest, warnings, inputs: bundled.inputs, zip: zipSync(Object.fromEntries(files), { mtime: FIXED_TIME }) };
}

/** The host's own reading of the manifest has to wait until the module that it names is made. */
function mainOf(sources: PackageFiles): string {
  const main = parseDocument(decodeText(MANIFEST, sources.get(MANIFEST)!), { schema: 'failsafe' }).get('main');
  return (typeof main === 'string' && main.trim().replace(/^\.\//, '')) || 'index.js';
}

function assemble(sources: PackageFiles, main: string, { code, sourceMap, inputs }: Bundle): PackageFiles {
  const bundledScripts = new Set(inputs.filter((input) => SCRIPT.test(input)));
  const files = new Map(
    [...sources].filter(([path]) => !bundledScripts.has(path) && !NOT_PACKED.some((rule) => rule.test(path))),
  );
  files.set(main, code).set(`${main}.map`, sourceMap);
  const budget = new PackageBudget();
  for (const [path, bytes] of files) budget.admit(path, bytes.length);
  return new Map([...files].sort(([left], [right]) => (left < right ? -1 : 1)));
}
