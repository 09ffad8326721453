import type { EntityEntry } from '../metadata/sections.js';

const NAMED_LIKE_A_SECRET = '(password|passphrase|secret|token|digest|(api|private|signing)[-_]?key)([-_]?hash)?s?$';

/** Matches, in any letter case, the fields whose values stay out of the trail. JavaScript and PostgreSQL both read it. */
export function secretPatternOf({ secrets = [] }: Pick<EntityEntry, 'secrets'> = {}): string {
  const declared = secrets.map((name) => `(^|[.])${name.replaceAll('_', '_?')}$`);
  return [NAMED_LIKE_A_SECRET, ...declared].join('|');
}
