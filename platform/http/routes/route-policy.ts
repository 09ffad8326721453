import { RouteConfig } from '@nestjs/platform-fastify';
import type { FieldType, Shape } from '../shapes/field.js';

/** Who may call a route. */
export type Access =
  | { readonly kind: 'permission'; readonly permission: string }
  | { readonly kind: 'own-account' | 'per-request' | 'public' | 'static-file' };

/** How the request's body reaches the handler. */
export type BodyPolicy =
  | { readonly kind: 'json' | 'stream' }
  | { readonly kind: 'form'; readonly maxBytes: number; readonly parts: Readonly<Record<string, string>> };

/** What a handler's decorators say about it. */
export interface RoutePolicy {
  controller: object;
  handlerName: string;
  access?: Access;
  body: BodyPolicy;
  transaction: 'automatic' | 'own';
  answerIsSecret?: true;
  isProbe?: true;
  summary?: string;
  answer?: FieldType;
  /** Query parameters that the handler reads itself. */
  query?: Shape;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    policy?: RoutePolicy;
  }
}

const policies = new WeakMap<object, RoutePolicy>();

/** The policy travels as Fastify's route config, so that it is known before a byte of the body is read. */
export function amendPolicy(change: Partial<RoutePolicy>): MethodDecorator {
  return (controller, name, descriptor) => {
    const handler = descriptor.value as object;
    const handlerName = String(name);
    const known = policies.get(handler);
    if (known?.access && change.access) {
      throw new Error(`${controller.constructor.name}.${handlerName} says twice who may call it.`);
    }
    const policy: RoutePolicy = {
      controller,
      handlerName,
      body: { kind: 'json' },
      transaction: 'automatic',
      ...known,
      ...change,
    };
    policies.set(handler, policy);
    RouteConfig({ policy })(controller, name, descriptor);
  };
}
