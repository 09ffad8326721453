import { REQUIRED } from './list-surface.js';

const pathOf = (line) => line.slice(0, line.indexOf(': '));
const ownerOf = (line) => pathOf(line).replace(/\.[^.]*$/, '');

/** Sorts the differences between two reports into those that can break a plug-in and those that cannot. */
export function compare(recorded, current) {
  const [before, after] = [new Set(recorded), new Set(current)];
  const knownPaths = new Set(recorded.map(pathOf));
  const isNewDemand = (line) => line.endsWith(REQUIRED) && knownPaths.has(ownerOf(line));

  const gone = recorded.filter((line) => !after.has(line));
  const added = current.filter((line) => !before.has(line));
  return {
    breaks: [
      ...gone.map((line) => `removed or changed: ${line}`),
      ...added.filter(isNewDemand).map((line) => `newly required: ${line}`),
    ],
    additions: added.filter((line) => !isNewDemand(line)),
  };
}
