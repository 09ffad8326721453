/**
 * SQL for a list's field that is stored as a `jsonb` array of objects. Its quantities are stored as decimal strings, so
 * that code reads them exactly, and are answered as numbers.
 */
export function withNumbers(column: string, ...fields: string[]): string {
  const numbers = fields.map((field) => `'${field}', (entry->>'${field}')::numeric`).join(', ');
  return `(SELECT coalesce(jsonb_agg(entry || jsonb_build_object(${numbers}) ORDER BY position), '[]')
           FROM jsonb_array_elements(${column}) WITH ORDINALITY AS entries (entry, position))`;
}

/** SQL for the actions that each record's `status` allows. */
export function actionsByStatus<Status extends string>(
  states: { actionsFrom(status: Status): string[] },
  statuses: readonly Status[],
): string {
  const actions = Object.fromEntries(statuses.map((status) => [status, states.actionsFrom(status)]));
  return `'${JSON.stringify(actions)}'::jsonb -> record.status`;
}
