import type { Capabilities } from './declaration.js';

/** The list that an operator reads before trusting a plug-in. */
export function describeCapabilities({ facades, events, http, settings, secrets }: Capabilities): string[] {
  return [
    ...Object.entries(facades).map(([name, access]) => `${access === 'write' ? 'Read and write' : 'Read'} ${name}`),
    ...events.publish.map((topic) => `Publish ${topic}`),
    ...events.subscribe.map((topic) => `Subscribe to ${topic}`),
    ...http.map((host) => `Call ${host}`),
    ...Object.keys(settings).map((name) => `Use the setting ${name}`),
    ...Object.keys(secrets).map((name) => `Use the secret ${name}`),
  ];
}
