import semver from 'semver';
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
export function checkRequirements(manifest: Manifest, installed: readonly Manifest[], running: readonly Manifest[]): void {
  const circle = findCircle([manifest.id], manifest, installed, new Set());
  if (circle) throw new Error(`${MANIFEST}: these plug-ins require each other in a circle: ${circle.join(' -> ')}.`);

  for (const [id, range] of Object.entries(manifest.requires)) {
    const refuse = (reason: string) => new Error(`${MANIFEST}: requires '${id}' ${range}, ${reason}.`);
    const found = running.find((other) => other.id === id);
    if (!found) throw refuse(installed.some((other) => other.id === id) ? 'which failed to start' : 'which is not installed');
    if (!semver.satisfies(toSemver(found.version) ?? '', range, { includePrerelease: true })) {
      throw refuse(`but its version is ${found.version}`);
    }
  }
}

function findCircle(path: string[], last: Manifest, installed: readonly Manifest[], seen: Set<string>): string[] | undefined {
  for (const id of Object.keys(last.requires)) {
    if (id === path[0]) return [...path, id];
    const next = installed.find((other) => other.id === id);
    if (!next || seen.has(id)) continue;
    const circle = findCircle([...path, id], next, installed, seen.add(id));
    if (circle) return circle;
  }
  return undefined;
}
