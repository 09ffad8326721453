import type { Schemas } from '../../../api/client.js';

export const MARKS = ['passed', 'waiting', 'failed'] as const;

/** By the ids of a diagram's elements. */
export type Marks = ReadonlyMap<string, (typeof MARKS)[number]>;

/** The path that an instance has taken through one definition, and where it stands. Later entries outrank earlier. */
export function marksOf(
  definitionId: string,
  history: readonly Schemas['HistoryView'][],
  activities: readonly Schemas['ActiveActivity'][],
): Marks {
  const isHere = (entry: { definitionId: string }) => entry.definitionId === definitionId;
  const passed = history.filter(isHere).flatMap(({ activityId, flowIds = [] }) => [activityId, ...flowIds]);
  const active = activities.filter(isHere);
  return new Map([
    ...passed.map((id) => [id, 'passed'] as const),
    ...active.map(({ activityId }) => [activityId, 'waiting'] as const),
    ...active
      .filter(({ waitsFor }) => waitsFor === 'incident')
      .map(({ activityId }) => [activityId, 'failed'] as const),
  ]);
}
