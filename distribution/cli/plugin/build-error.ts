import { oneLine } from '../reports/terminal.js';

const MAX_PROBLEMS_SHOWN = 50;

/** All that keeps a plug-in from being built: a line for each problem, which starts with its file. */
export class BuildError extends Error {
  constructor(problems: readonly string[]) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
    super([`the plug-in has ${count}:`, ...problems.slice(0, MAX_PROBLEMS_SHOWN).map(oneLine)].join('\n'));
  }
}
