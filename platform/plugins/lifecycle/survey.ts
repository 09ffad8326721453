import semver from 'semver';
import { toSemver } from '../package/manifest.js';
import type { Installation } from './installations.js';
import { ORIGINS, type Offer, type Problem } from './offer.js';

/** What could run, at one moment. */
export interface Survey {
  /** By id, best first. A plug-in with none is not installed. */
  readonly offers: ReadonlyMap<string, readonly [Offer, ...Offer[]]>;
  readonly problems: readonly Problem[];
  readonly installations: ReadonlyMap<string, Installation>;
}

export function toSurvey(
  found: readonly Offer[],
  unreadable: readonly Problem[],
  installations: Survey['installations'],
): Survey {
  const offers = new Map<string, [Offer, ...Offer[]]>();
  const problems = [...unreadable];
  for (const offer of found.toSorted(byName).sort(byRank)) {
    const { manifest, origin, source, checksum } = offer;
    if (origin !== 'UPLOAD' && installations.get(manifest.id)?.overruled.includes(checksum)) continue;
    const better = offers.get(manifest.id);
    const twin = better?.find((other) => byRank(other, offer) === 0);
    if (twin) {
      const error = `The id '${manifest.id}' is already taken by the package ${twin.source}, of the same version.`;
      problems.push({ id: source, origin, source, error });
    } else if (better) better.push(offer);
    else offers.set(manifest.id, [offer]);
  }
  const byBestName = [...offers].sort(([, [left]], [, [right]]) => byOrigin(left, right) || byName(left, right));
  return { offers: new Map(byBestName), problems, installations };
}

export function isEnabled({ installations }: Survey, id: string): boolean {
  return installations.get(id)?.enabled ?? true;
}

const versionOf = ({ manifest }: Offer) => toSemver(manifest.version) ?? '0.0.0';
const byName = (left: Offer, right: Offer) => Number(left.source > right.source) - Number(left.source < right.source);
const byOrigin = (left: Offer, right: Offer) => ORIGINS.indexOf(left.origin) - ORIGINS.indexOf(right.origin);
const byRank = (left: Offer, right: Offer) =>
  byOrigin(left, right) || semver.rcompare(versionOf(left), versionOf(right));
