/** The owner of the processes that users upload. */
export const UPLOADED = 'user';

export const isPlugin = (owner: string) => owner.startsWith('plugin:');

/** A plug-in's code and processes reach every process and handler but another plug-in's. */
export function mayReach(from: string, to: string): boolean {
  return from === to || !isPlugin(from) || !isPlugin(to);
}

/** `mayReach` in SQL, from the owner in a parameter to the owner of `deployment`. */
export const reachableFrom = (parameter: string) =>
  `(deployment.owner = ${parameter} OR ${parameter} NOT LIKE 'plugin:%' OR deployment.owner NOT LIKE 'plugin:%')`;
