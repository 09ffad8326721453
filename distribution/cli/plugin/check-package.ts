import { BUNDLE_FILE, readBundles } from '../../../platform/i18n/bundles/read-bundles.js';
import { check } from '../../../platform/jrxml/index.js';
import { MetadataRegistry } from '../../../platform/metadata/metadata-registry.js';
import { lintPackage } from '../../../platform/plugins/package/lint.js';
import type { PluginPackage } from '../../../platform/plugins/package/load-package.js';
import { filesIn } from '../../../platform/plugins/package/package-files.js';
import { checkMigrations } from '../../../platform/plugins/sql/migrate-plugin.js';
import { BuildError } from './build-error.js';

interface Findings {
  readonly problems: string[];
  readonly warnings: string[];
}

/** Throws a problem, or notes any number of them. */
type Check = (plugin: PluginPackage, findings: Findings) => unknown;

/** The host's own readers, each as far as it goes without a database and without running the plug-in. */
const CHECKS: readonly Check[] = [
  lintPackage,
  checkMigrations,

  function metadata({ manifest, files }) {
    const declared = filesIn(files, 'metadata', /\.ya?ml$/i).map(([path, content]) => ({ path, content }));
    new MetadataRegistry().register(`plugin:${manifest.id}`, declared);
  },

  function messages({ files }) {
    readBundles(filesIn(files, 'i18n', BUNDLE_FILE));
  },

  // The readers of forms and of processes take longer to load than all else takes to run.
  async function forms(plugin) {
    if (hasFolder(plugin, 'metadata/forms') || plugin.manifest.metadata?.forms.length) {
      await (await import('./check-forms.js')).checkForms(plugin);
    }
  },

  async function processes(plugin, { problems }) {
    if (!hasFolder(plugin, 'processes')) return;
    problems.push(...(await (await import('./check-processes.js')).checkProcesses(plugin)));
  },

  async function templates({ files }, { problems, warnings }) {
    for (const [name, bytes] of [...files].filter(([path]) => /\.jrxml$/i.test(path))) {
      for (const { severity, message } of await check(bytes, { name, resources: files })) {
        (severity === 'error' ? problems : warnings).push(message);
      }
    }
  },
];

/**
 * Runs every check, and returns the warnings.
 * @throws BuildError with the problems of them all.
 */
export async function checkPackage(plugin: PluginPackage): Promise<string[]> {
  const findings: Findings = { problems: [], warnings: [] };
  for (const runCheck of CHECKS) {
    try {
      await runCheck(plugin, findings);
    } catch (error) {
      findings.problems.push((error as Error).message);
    }
  }
  // A subreport is met both on its own and through each master that names it.
  if (findings.problems.length > 0) throw new BuildError([...new Set(findings.problems)]);
  return [...new Set(findings.warnings)];
}

function hasFolder({ files }: PluginPackage, folder: string): boolean {
  return filesIn(files, folder, /./).length > 0;
}
