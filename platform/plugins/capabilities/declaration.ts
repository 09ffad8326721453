import { z } from 'zod';
import { topicPattern } from '../../events/topic-names.js';
import { FACADE_NAMES } from './facades.js';
import { isHostPattern } from './http/hosts.js';
import { readSetting, SETTING_TYPE_NAMES } from './settings/setting-types.js';

// In a manifest every value is text, and a key with nothing after it is empty text.
const isBlank = (value: unknown) => !value || (Array.isArray(value) && value.length === 0);

const mapOf = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.preprocess(
    (value) => (isBlank(value) ? {} : value),
    z.strictObject(shape, `must be a map with no keys but ${Object.keys(shape).join(', ')}`),
  );

/** One item is another way to write a list of one. */
const listOf = (accepts: (item: string) => boolean, expected: string) =>
  z.preprocess(
    (value) => (value ? [value].flat() : []),
    z.array(z.string(`must be ${expected}`).refine(accepts, `must be ${expected}`)),
  );

/** A list of names is another way to write a map whose entries say nothing more. */
const byName = <Entry>(entry: z.ZodType<Entry>) =>
  z.preprocess(
    (value) => (Array.isArray(value) ? Object.fromEntries(value.map((name) => [name, ''])) : value || {}),
    z.record(
      z.string().regex(/^[A-Za-z][\w.-]{0,99}$/),
      entry,
      'must be a map whose names are up to 100 letters, digits and . _ -',
    ),
  );

const access = z.enum(['read', 'write'], 'must be read or write').optional();
const topics = listOf((topic) => topicPattern.accepts(topic), 'a topic, which may end in .*');

const setting = mapOf({
  type: z.enum(SETTING_TYPE_NAMES, `must be one of ${SETTING_TYPE_NAMES.join(', ')}`).default('string'),
  default: z.string('must be a single value').optional(),
  description: z.string('must be text').optional(),
}).refine(({ type, default: value }) => value === undefined || readSetting(type, value) !== undefined, {
  path: ['default'],
  error: "must be of the setting's type",
});

/** The `capabilities` of `plugin.yml`: all that a plug-in needs beyond its own tables, files and topics. */
export const capabilities = mapOf({
  facades: mapOf(Object.fromEntries(FACADE_NAMES.map((name) => [name, access]))),
  events: mapOf({ publish: topics, subscribe: topics }),
  http: listOf(isHostPattern, 'a host such as api.example.com, *.example.com or http://printer.example.com:8080'),
  settings: byName(setting),
  secrets: byName(z.string('must be a description')),
});

export type Capabilities = z.infer<typeof capabilities>;
