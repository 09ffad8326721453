import { queryOptions, useSuspenseQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { request } from '../api/client.js';
import { DEFINITIONS } from '../api/query-client.js';
import { plainSchema, type Schema } from './schema.js';

type Content = { readonly content?: Readonly<Record<string, { readonly schema?: Schema }>> };

interface DocumentedOperation {
  readonly 'x-permission'?: string;
  readonly parameters?: readonly { readonly name?: string; readonly in?: string; readonly schema?: Schema }[];
  readonly requestBody?: Content;
  readonly responses: Readonly<Record<string, Content>>;
}

interface OpenApiDocument {
  readonly paths: Readonly<Record<string, Readonly<Record<string, DocumentedOperation>>>>;
}

/** One route, as the running server describes it. */
export interface Operation {
  readonly permission?: string;
  readonly query: Readonly<Record<string, Schema>>;
  readonly body: Schema;
  readonly answer: Schema;
}

/** `find('POST', '/orders/sales-orders/{id}/ship')`. What the parameter in braces is called does not matter. */
export type FindOperation = (method: string, path: string) => Operation | undefined;

const keyOf = (method: string, path: string) => `${method.toUpperCase()} ${path.replace(/\{.*?\}/g, '{}')}`;

export const openApiQuery = queryOptions({
  queryKey: [DEFINITIONS, 'openapi'],
  queryFn: () => request<OpenApiDocument>('GET', '/_meta/openapi.json'),
});

export function useOperations(): FindOperation {
  const { data } = useSuspenseQuery(openApiQuery);
  return useMemo(() => indexOperations(data), [data]);
}

/** The schema of a route's JSON body, to draw a form from. */
export function useBodySchema(method: string, path: string): Schema {
  const operation = useOperations()(method, path);
  if (!operation) throw new Error(`The server has no route ${method} ${path}.`);
  return operation.body;
}

function indexOperations(document: OpenApiDocument): FindOperation {
  const documented = new Map(
    Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => [keyOf(method, path), operation] as const),
    ),
  );
  const known = new Map<DocumentedOperation, Operation>();
  return (method, path) => {
    const operation = documented.get(keyOf(method, `/api/v1${path}`));
    if (operation && !known.has(operation)) known.set(operation, readOperation(operation, document));
    return operation && known.get(operation);
  };
}

function readOperation(operation: DocumentedOperation, document: OpenApiDocument): Operation {
  const { parameters = [], requestBody, responses } = operation;
  const schemaOf = (part?: Content) => plainSchema(part?.content?.['application/json']?.schema ?? {}, document);
  const query = parameters.flatMap(({ name, in: place, schema = {} }) => (place === 'query' ? [[name, schema]] : []));
  return {
    permission: operation['x-permission'],
    query: Object.fromEntries(query),
    body: schemaOf(requestBody),
    answer: schemaOf(responses[200] ?? responses[201]),
  };
}
