import { describeCapabilities } from '../capabilities/describe.js';
import type { Manifest } from '../package/manifest.js';
import type { Offer } from './offer.js';
import { isEnabled, type Survey } from './survey.js';

export const STATES = ['RUNNING', 'FAILED', 'DISABLED', 'UNINSTALLED'] as const;

export type PluginStatus = ReturnType<typeof statusOf>;

/** @param hindrance Why the plug-in is not as the survey would have it. */
export function statusOf(id: string, survey: Survey, running: Offer | undefined, hindrance: string | undefined) {
  const offer = running ?? survey.offers.get(id)?.[0];
  const problem = survey.problems.find((each) => each.id === id);
  const { origin, source } = offer ?? problem ?? {};
  const state = running ? 'RUNNING' : stateWhileStopped(id, survey, source !== undefined);
  return { id, ...(offer && summaryOf(offer.manifest)), origin, source, state, error: problem?.error ?? hindrance };
}

export function summaryOf({ version, name, description, requires, capabilities }: Manifest) {
  return { version, name, description, requires, capabilities: describeCapabilities(capabilities) };
}

function stateWhileStopped(id: string, survey: Survey, hasPackage: boolean): (typeof STATES)[number] {
  if (!hasPackage) return 'UNINSTALLED';
  return isEnabled(survey, id) ? 'FAILED' : 'DISABLED';
}
