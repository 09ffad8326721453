import type { Principal } from '../../../api/v1/index.js';

export interface Candidates {
  readonly candidateUsers: readonly string[];
  readonly candidateRoles: readonly string[];
}

/** Names and role codes are the same in any letter case. A handler learns of a user as `user:anna`, so that is too. */
export const normalName = (name: string) => name.replace(/^user:/, '').toLowerCase();

/** Where no candidates are named, everyone is one. */
export function isAmong({ username, roles }: Principal, { candidateUsers, candidateRoles }: Candidates): boolean {
  if (candidateUsers.length + candidateRoles.length === 0) return true;
  const includes = (names: readonly string[], name: string) => names.map(normalName).includes(normalName(name));
  return includes(candidateUsers, username) || roles.some((role) => includes(candidateRoles, role));
}
