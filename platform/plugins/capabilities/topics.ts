import { ForbiddenError } from '../../../api/v1/index.js';
import { patternsMatching } from '../../events/topic-names.js';
import type { Manifest } from '../package/manifest.js';
import { undeclared } from './undeclared.js';

export type TopicUse = 'publish' | 'subscribe' | 'declare';

/** The first words of the core's topics, and of those that its modules may come to publish. */
const CORE_NAMESPACES = new Set([
  'vibeerp',
  'catalog',
  'company',
  'finance',
  'identity',
  'inventory',
  'orders',
  'partners',
  'production',
  'quality',
  'warehousing',
]);

/** The core's other topics state facts, which its modules book without a second look. */
const CORE_REQUEST = /^(?!vibeerp\.).*\.requested$/;

const withoutSigns = (word: string) => word.replace(/[-_]/g, '');

/** @throws ForbiddenError unless the topic is the plug-in's own, or its manifest declares this use of it. */
export function requireTopic(manifest: Manifest, installedIds: readonly string[], use: TopicUse, topic: string): void {
  const [namespace = ''] = topic.split('.', 1);
  const isCore = CORE_NAMESPACES.has(namespace);
  const neighbour = installedIds.find((id) => id !== manifest.id && withoutSigns(id) === withoutSigns(namespace));
  if (!isCore && !neighbour && topic !== '*') return;

  if (use === 'declare' || (use === 'publish' && isCore && !CORE_REQUEST.test(topic))) {
    const whose = isCore || !neighbour ? "the server's own" : `those of the plug-in '${neighbour}'`;
    throw new ForbiddenError(
      `plugin:${manifest.id} may not ${use} '${topic}': topics under ${namespace}.* are ${whose}.`,
    );
  }
  if (use === 'subscribe' && !isCore && neighbour && Object.hasOwn(manifest.requires, neighbour)) return;
  if (patternsMatching(topic).some((pattern) => manifest.capabilities.events[use].includes(pattern))) return;
  const deed = use === 'publish' ? `publish '${topic}'` : `subscribe to '${topic}'`;
  throw undeclared(manifest.id, deed, `events: { ${use}: ['${topic}'] }`);
}
