import { applyDecorators, HttpCode, Param, Post } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { invalidFields } from '../shapes/invalid-fields.js';
import { uuid } from '../shapes/field-types.js';
import { mustBe, typeOf, type FieldType, type Shape } from '../shapes/field.js';
import { amendPolicy } from './route-policy.js';

/** Only callers who hold the permission get in. It must be declared in a `metadata.yml`. */
export const Requires = (permission: string) => amendPolicy({ access: { kind: 'permission', permission } });

/** Any signed-in user gets in. Only for routes under `auth/` that touch the caller's own account. */
export const OwnAccount = () => amendPolicy({ access: { kind: 'own-account' } });

/** Anyone gets in, with no token. Only for routes under `auth/` and `_meta/`. */
export const Public = () => amendPolicy({ access: { kind: 'public' } });

/** A public route that supervisors poll: it has no rate limit, and is logged only at `debug`. */
export const Probe = () => amendPolicy({ access: { kind: 'public' }, transaction: 'own', isProbe: true });

/** The caller is signed in, and the handler itself calls `requirePermission` once it knows which one applies. */
export const PermissionPerRequest = () => amendPolicy({ access: { kind: 'per-request' } });

/** A POST that acts on something and answers 200. Nest's `@Post` is for creating, and answers 201. */
export const Action = (path: string) => applyDecorators(Post(path), HttpCode(200));

/** The handler opens its own transactions and runs once. `Idempotency-Key` has no effect on it. */
export const OwnTransaction = () => amendPolicy({ transaction: 'own' });

/**
 * The body, of any type, is left unread: the handler takes `request.raw` or `request.parts()` and sets its own size
 * limit. A stream cannot be read twice, so this implies `@OwnTransaction`.
 */
export const StreamedBody = () => amendPolicy({ body: { kind: 'stream' }, transaction: 'own' });

/**
 * A multipart body is read into memory before the transaction opens, and `@Body()` is a `Form`.
 * @param parts The parts that may be sent: a description by name. `'file[]'` lets `file` be repeated.
 */
export const FormBody = (maxBytes: number, parts: Record<string, string>) =>
  amendPolicy({ body: { kind: 'form', maxBytes, parts } });

/** The answer holds a secret, so it is never stored for an `Idempotency-Key`. */
export const SecretAnswer = () => amendPolicy({ answerIsSecret: true });

/** The route's line in the OpenAPI document, and the type of its answer. */
export const Describe = (summary: string, answer?: FieldType | Shape) =>
  amendPolicy({ summary, answer: answer && typeOf(answer) });

/** A path parameter that must be a UUID. */
export const Id = (name = 'id') =>
  Param(name, {
    transform(value: string) {
      if (!isUUID(value, 'loose')) throw invalidFields([{ field: name, message: mustBe(uuid()) }]);
      return value.toLowerCase();
    },
  });
