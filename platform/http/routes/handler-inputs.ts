import { PARAMTYPES_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { isShape, type Shape } from '../shapes/field.js';
import type { RoutePolicy } from './route-policy.js';

const SOURCES = { body: RouteParamtypes.BODY, query: RouteParamtypes.QUERY };

/** A parameter of a handler. */
export interface HandlerInput {
  /** Its type, if that is a shape. */
  readonly shape?: Shape;
}

/** The handler's `@Body()` or `@Query()` parameters. */
export function handlerInputs({ controller, handlerName }: RoutePolicy, source: keyof typeof SOURCES): HandlerInput[] {
  type Parameters = Record<string, { index: number }>;
  const parameters: Parameters = Reflect.getMetadata(ROUTE_ARGS_METADATA, controller.constructor, handlerName) ?? {};
  const types: unknown[] = Reflect.getMetadata(PARAMTYPES_METADATA, controller, handlerName) ?? [];
  return Object.entries(parameters)
    .filter(([key]) => key.startsWith(`${SOURCES[source]}:`))
    .map(([, { index }]) => {
      const type = types[index];
      return { shape: isShape(type) ? type : undefined };
    });
}
