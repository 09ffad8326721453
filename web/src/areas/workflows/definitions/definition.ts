import i18next from 'i18next';
import type { Schemas } from '../../../api/client.js';

export type Definition = Schemas['DefinitionView'];

export const nameOf = ({ name, key }: Definition) => name ?? key;

export function originOf({ owner }: Definition): string {
  const [kind, name] = owner.split(':');
  return i18next.t(`workflows.origin.${kind}`, { name });
}
