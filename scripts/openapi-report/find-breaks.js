import { compareSchemas, resolve } from './compare-schemas.js';

/** Every way in which a client written for the OpenAPI document `before` can fail against `after`, a line each. */
export function findBreaks(before, after) {
  const documents = { before, after };
  const present = operationsOf(after);
  return [...operationsOf(before)].flatMap(([key, old]) => {
    const now = present.get(key);
    const breaks = now ? RULES.flatMap((rule) => [...rule(old, now, documents)]) : ['the route is gone'];
    return breaks.map((text) => `${old.name}: ${text}`);
  });
}

// A path parameter's name never reaches the server, so it may change.
function operationsOf(document) {
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      security: document.security,
      ...operation,
      name: `${method.toUpperCase()} ${path}`,
    })),
  );
  return new Map(operations.map((operation) => [operation.name.replace(/\{.*?\}/g, '{}'), operation]));
}

const RULES = [
  function* access(old, now) {
    const needs = (operation) => operation['x-permission'] ?? (operation.security?.length ? 'a token' : 'nothing');
    if (needs(old) !== needs(now)) yield `it needed ${needs(old)}, and now needs ${needs(now)}`;
  },

  function* parameters(old, now, documents) {
    const [known, present] = [parametersOf(old, documents.before), parametersOf(now, documents.after)];
    for (const [name, { schema }] of known) {
      if (!present.has(name)) yield `${name} is gone`;
      else yield* compareSchemas(schema, present.get(name).schema, { ...documents, side: 'input', place: name });
    }
    for (const [name, { required }] of present) {
      if (required && !known.get(name)?.required) yield `${name} is newly required`;
    }
  },

  function* body({ requestBody: old }, { requestBody: now }, documents) {
    if (now?.required && !old?.required) yield 'body is newly required';
    yield* compareContent(old?.content, now?.content, { ...documents, side: 'input', place: 'body' });
  },

  function* answers(old, now, documents) {
    for (const [status, response] of Object.entries(old.responses)) {
      const place = `answer ${status}`;
      if (!now.responses[status]) {
        yield `${place} is gone`;
        continue;
      }
      const [known, present] = [resolve(response, documents.before), resolve(now.responses[status], documents.after)];
      for (const header of Object.keys(known.headers ?? {})) {
        if (!present.headers?.[header]) yield `${place} has lost the header ${header}`;
      }
      yield* compareContent(known.content, present.content, { ...documents, side: 'output', place });
    }
  },
];

function parametersOf({ parameters = [] }, document) {
  const named = parameters.map((parameter) => resolve(parameter, document)).filter((each) => each.in !== 'path');
  return new Map(named.map((parameter) => [`${parameter.in} ${parameter.name}`, parameter]));
}

function* compareContent(old = {}, now = {}, context) {
  for (const [mediaType, { schema }] of Object.entries(old)) {
    if (now[mediaType]) yield* compareSchemas(schema, now[mediaType].schema, context);
    else yield `${context.place} is no longer ${mediaType}`;
  }
}
