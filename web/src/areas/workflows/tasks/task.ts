import type { Schemas } from '../../../api/client.js';

export type Task = Schemas['TaskSummary'];

export const nameOf = ({ name, activityId }: Task) => name ?? activityId;

/** The process, and the record that it is about. */
export function subjectOf(about: Pick<Task, 'processName' | 'processDefinitionKey' | 'businessKey'>): string {
  return [about.processName ?? about.processDefinitionKey, about.businessKey ?? []].flat().join(' · ');
}

export const isOverdue = ({ status, dueAt }: Task) =>
  status === 'OPEN' && dueAt !== null && Date.parse(dueAt) < Date.now();
