export const RECORD_ACTIONS = { read: 'See', create: 'Create', update: 'Change', delete: 'Delete' };

export type RecordAction = keyof typeof RECORD_ACTIONS;

export function recordPermission(entity: string, action: string): string {
  return `entities.${entity}.${action}`;
}
