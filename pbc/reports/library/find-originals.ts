import { posix } from 'node:path';
import { ValidationError } from '../../../api/v1/index.js';
import type { Manifest } from '../definition/definition-shapes.js';
import { entryPath } from '../definition/field-types.js';
import { definitionIn, MANIFEST_FILE, readManifest } from '../definition/manifest-file.js';
import { pluginIdIn } from './data-source-names.js';
import { digestOf, fileOf, nameOf, type Original } from './entry.js';
import { findMainTemplate } from './main-template.js';

type Files = ReadonlyMap<string, Uint8Array>;

export const REPORTS_FOLDER = 'reports';

/**
 * Each folder of `reports/` that holds a manifest is one entry. Files with no manifest above them stay out.
 * @param owner `core:<module>` or `plugin:<id>`.
 * @param files By their path from the root of the module or package.
 */
export function findOriginals(owner: string, files: Files): Original[] {
  const folders = [...files.keys()]
    .filter((name) => name.startsWith(`${REPORTS_FOLDER}/`) && nameOf(name) === MANIFEST_FILE)
    .map((name) => name.slice(0, -MANIFEST_FILE.length))
    .sort((left, right) => right.length - left.length);
  const filesIn = (folder: string) =>
    [...files]
      .filter(([name]) => folders.find((nearest) => name.startsWith(nearest)) === folder)
      .map(([name, bytes]) => [name.slice(folder.length), bytes] as const);
  return folders.map((folder) => readOriginal(owner, folder, new Map(filesIn(folder))));
}

function readOriginal(owner: string, folder: string, contents: Map<string, Uint8Array>): Original {
  const manifest = readManifest(folder + MANIFEST_FILE, contents.get(MANIFEST_FILE)!);
  contents.delete(MANIFEST_FILE);
  const { roles = [], permission, tablePermission } = manifest;
  const path = manifest.path ?? posix.join(owner.replace(/^\w+:/, ''), folder.slice(REPORTS_FOLDER.length, -1));
  const definition = definitionIn(manifest);
  try {
    if (manifest.kind !== 'resources') {
      definition.template ??= findMainTemplate(contents, nameOf(path));
      if (pluginIdIn(owner)) definition.dataSource ??= owner;
    }
    checkManifest({ ...definition, path, roles }, owner, contents);
  } catch (error) {
    throw new ValidationError(`${folder}${MANIFEST_FILE}: ${(error as Error).message}`);
  }
  const files = new Map([...contents].map(([name, bytes]) => [name, fileOf(bytes)]));
  return { path, owner, roles, permission, tablePermission, definition, files, digest: digestOf(files, definition) };
}

function checkManifest(manifest: Manifest & { path: string; roles: string[] }, owner: string, files: Files): void {
  const { path, kind, roles, permission, template, dataSource } = manifest;
  const pluginId = pluginIdIn(owner);
  if (!entryPath.accepts(path)) throw new Error(`'${path}' cannot be a path in the library. Give a 'path'.`);
  if (pluginId && !path.startsWith(`${pluginId}/`)) throw new Error(`'path' must start with '${pluginId}/'.`);
  if (template !== undefined && !files.has(template)) throw new Error(`its folder has no template '${template}'.`);
  if (pluginIdIn(dataSource) !== undefined && dataSource !== owner)
    throw new Error(`'dataSource' may not name another's tables.`);
  if (pluginId && kind !== 'resources' && permission === undefined && roles.length === 0)
    throw new Error(`give a 'permission' or 'roles', to say who may run the report.`);
}
