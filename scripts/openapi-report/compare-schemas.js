const ANY_TYPE = ['array', 'boolean', 'null', 'number', 'object', 'string'];

const isRaised = (old, now) => now > (old ?? -Infinity);
const isLowered = (old, now) => now < (old ?? Infinity);
const isChanged = (old, now) => now !== undefined && now !== old;

/** When a keyword lets fewer values in. Whether one pattern takes all that another does cannot be told. */
const NARROWS = {
  minimum: isRaised,
  minLength: (old, now) => isRaised(old ?? 0, now),
  minItems: (old, now) => isRaised(old ?? 0, now),
  maximum: isLowered,
  maxLength: isLowered,
  maxItems: isLowered,
  pattern: isChanged,
  format: isChanged,
};

export function resolve(node, document) {
  const steps = node.$ref?.split('/').slice(1);
  return steps ? steps.reduce((parent, key) => parent[key], document) : node;
}

/**
 * An input must still take all that it took. An output must still hold all that it held, in no new type.
 * @param context The two documents, the `side` (`input` or `output`) and the `place` to name.
 */
export function* compareSchemas(oldSchema, newSchema, context) {
  const { before, after, side, place, within = [] } = context;
  // A schema may contain itself.
  if (within.some(([left, right]) => left === oldSchema && right === newSchema)) return;
  const [old, now] = [flatten(oldSchema, before), flatten(newSchema, after)];
  for (const rule of RULES[side]) for (const text of rule(old, now)) yield `${place} ${text}`;

  const inner = (suffix) => ({ ...context, place: place + suffix, within: [...within, [oldSchema, newSchema]] });
  if (old.items && now.items) yield* compareSchemas(old.items, now.items, inner('[]'));
  for (const [name, field] of Object.entries(old.properties ?? {})) {
    if (now.properties?.[name]) yield* compareSchemas(field, now.properties[name], inner(`.${name}`));
    else yield `${place}.${name} is gone`;
  }
}

/** With references followed, and alternatives (a type or null) as one schema with several `types`. */
function flatten(schema, document) {
  const plain = resolve(schema, document);
  if (!plain.anyOf) return { required: [], ...plain, types: [plain.type ?? ANY_TYPE].flat() };
  const alternatives = plain.anyOf.map((alternative) => flatten(alternative, document));
  const main = alternatives.find(({ type }) => type !== 'null');
  return { ...main, types: alternatives.flatMap(({ types }) => types) };
}

const without = (values, others) => values.filter((value) => !others.includes(value));
const typesBeyond = ({ types }, other) =>
  without(types, other.types.includes('number') ? [...other.types, 'integer'] : other.types);

function lostValues(old, now) {
  return old.enum && now.enum ? without(old.enum, now.enum).map((value) => `has lost the value ${value}`) : [];
}

const RULES = {
  input: [
    lostValues,
    (old, now) => typesBeyond(old, now).map((type) => `no longer takes ${type}`),
    (old, now) => (now.enum && !old.enum ? [`now takes only ${now.enum.join(', ')}`] : []),
    (old, now) => without(now.required, old.required).map((name) => `newly requires ${name}`),
    (old, now) =>
      Object.entries(NARROWS)
        .filter(([keyword, narrows]) => narrows(old[keyword], now[keyword]))
        .map(([keyword]) => `has the ${keyword} ${now[keyword]}, and had ${old[keyword] ?? 'none'}`),
  ],
  output: [
    lostValues,
    (old, now) => typesBeyond(now, old).map((type) => `may now be ${type}`),
    (old, now) => (old.format && old.format !== now.format ? [`is no longer a ${old.format}`] : []),
    (old, now) =>
      without(old.required, now.required)
        .filter((name) => now.properties?.[name])
        .map((name) => `may now lack ${name}`),
  ],
};
