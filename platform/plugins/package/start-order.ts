import semver from 'semver';
import { ConflictError } from '../../../api/v1/index.js';
import { MANIFEST, toSemver, type Manifest } from './manifest.js';

/** Each plug-in after those that it requires, and otherwise in the order given. */
export function inStartOrder<Item extends { readonly manifest: Manifest }>(items: readonly Item[]): Item[] {
  const visited = new Set<Item>();
  const ordered: Item[] = [];
  const visit = (item: Item) => {
    if (visited.has(item)) return;
    visited.add(item);
    items.filter(({ manifest }) => Object.hasOwn(item.manifest.requires, manifest.id)).forEach(visit);
    ordered.push(item);
  };
  items.forEach(visit);
  return ordered;
}

/** @throws unless every plug-in that `manifest` requires is running, in a version that it allows. */
export function checkRequirements(
  manifest: Manifest,
  installed: readonly Manifest[],
  running: readonly Manifest[],
): void {
  const circle = findCircle([manifest.id], manifest, installed, new Set());
  if (circle)
    throw new ConflictError(`${MANIFEST}: these plug-ins require each other in a circle: ${circle.join(' -> ')}.`);

  for (const [id, range] of Object.entries(manifest.requires)) {
    const refuse = (reason: string) => new ConflictError(`${MANIFEST}: requires '${id}' ${range}, ${reason}.`);
    const found = running.find((other) => other.id === id);
    if (!found)
      throw refuse(
        installed.some((other) => other.id === id) ? 'which failed to start or is disabled' : 'which is not installed',
      );
    if (!isInRange(found.version, range)) throw refuse(`but its version is ${found.version}`);
  }
}

/** @throws unless every running plug-in that requires this one allows this version of it. */
export function checkDependants({ id, version }: Manifest, running: readonly Manifest[]): void {
  for (const dependant of dependantsOf(id, running)) {
    const range = dependant.requires[id] ?? '*';
    if (isInRange(version, range)) continue;
    throw new ConflictError(
      `'${dependant.id}' requires '${id}' ${range}, not ${version}. Disable or upgrade it first.`,
    );
  }
}

/** @throws if a running plug-in requires this one. */
export function checkNotNeeded(id: string, running: readonly Manifest[]): void {
  const names = dependantsOf(id, running).map((dependant) => `'${dependant.id}'`);
  if (names.length > 0)
    throw new ConflictError(`'${id}' is needed by ${names.join(', ')}, which must be stopped first.`);
}

function dependantsOf(id: string, running: readonly Manifest[]): Manifest[] {
  return running.filter(({ requires }) => Object.hasOwn(requires, id));
}

function isInRange(version: string, range: string): boolean {
  return semver.satisfies(toSemver(version) ?? '', range, { includePrerelease: true });
}

function findCircle(
  path: string[],
  last: Manifest,
  installed: readonly Manifest[],
  seen: Set<string>,
): string[] | undefined {
  for (const id of Object.keys(last.requires)) {
    if (id === path[0]) return [...path, id];
    const next = installed.find((other) => other.id === id);
    if (!next || seen.has(id)) continue;
    const circle = findCircle([...path, id], next, installed, seen.add(id));
    if (circle) return circle;
  }
  return undefined;
}
