import { API_VERSION } from '../../../api/v1/index.js';
import { Problem, PROBLEM_TYPE } from '../problems/problem.js';
import type { Route } from '../routes/route-table.js';
import { describeContribution, describeRoute } from './describe-route.js';
import type { ContributedOperation } from './openapi-paths.js';
import { Schemas } from './schemas.js';

const INFO = {
  title: 'vibe-erp',
  version: API_VERSION,
  description: 'Log in with `POST /api/v1/auth/login`, then send the access token, or an API key, as a bearer token.',
};

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'The same request with the same key is carried out once, and answered alike, for 24 hours.',
  schema: { type: 'string', minLength: 1, maxLength: 255 },
};

export function buildDocument(routes: readonly Route[], contributed: readonly ContributedOperation[]): object {
  const schemas = new Schemas();
  // A route that decides its permission per request stands for many operations, which its module contributes.
  const described = routes.filter(
    ({ method, access }) => method !== 'HEAD' && access.kind !== 'per-request' && access.kind !== 'static-file',
  );
  const operations = [
    ...described.map((route) => describeRoute(route, schemas)),
    ...contributed.map(describeContribution),
  ];
  const paths: Record<string, Record<string, object>> = {};
  for (const { path, method, description } of operations) (paths[path] ??= {})[method.toLowerCase()] = description;
  const problem = { description: 'A failure', content: { [PROBLEM_TYPE]: { schema: schemas.of(Problem) } } };
  return {
    openapi: '3.1.0',
    info: INFO,
    security: [{ bearer: [] }],
    paths,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      parameters: { IdempotencyKey: IDEMPOTENCY_KEY },
      responses: { Problem: problem },
      schemas: schemas.components,
    },
  };
}
