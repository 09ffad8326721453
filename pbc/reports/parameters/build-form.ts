import { currentCall } from '../../../platform/context/call-context.js';
import type { JsonSchema } from '../../../platform/http/shapes/field.js';
import { inLanguage } from '../definition/field-types.js';
import type { Choice, ParameterReader, Values } from './parameter-reader.js';
import type { Prompt } from './prompts.js';

export interface ParameterForm {
  readonly schema: JsonSchema;
  readonly uiSchema: JsonSchema;
}

/** JSON Schema and a JSON Forms layout. `given` is what is filled in so far, on which choices may depend. */
export async function buildForm(reader: ParameterReader, given: Values): Promise<ParameterForm> {
  const { prompts } = reader;
  const defaults = reader.defaults();
  const { values } = await reader.examine(given);
  const properties = [];
  for (const prompt of prompts) {
    const { name, rule, declared, isList } = prompt;
    const { locale } = currentCall();
    const choices = await reader.choicesOf(prompt, values);
    const item = {
      ...prompt.kind.type.schema,
      ...rangeOf(prompt, reader),
      ...(choices && oneOf([...choices.values()])),
    };
    const property = {
      ...(isList ? { type: 'array', items: item, uniqueItems: true } : item),
      title: inLanguage(rule.title, locale) ?? titleFrom(name),
      description: inLanguage(rule.description, locale) ?? declared.description,
      default: Object.hasOwn(defaults, name) ? defaults[name] : declared.defaultValue,
    };
    properties.push([name, property] as const);
  }
  const required = prompts.filter(({ rule }) => rule.required).map(({ name }) => name);
  return {
    schema: { type: 'object', properties: Object.fromEntries(properties), required, additionalProperties: false },
    uiSchema: {
      type: 'VerticalLayout',
      elements: prompts.map(({ name }) => ({ type: 'Control', scope: scopeOf(name) })),
    },
  };
}

function rangeOf(prompt: Prompt, reader: ParameterReader): JsonSchema {
  const { order } = prompt.kind;
  const bounds = reader.rangeOf(prompt).flatMap((bound, index) => {
    return order && bound !== undefined
      ? [[order.keywords[index]!, order.inSchema(bound, reader.calendar)] as const]
      : [];
  });
  return Object.fromEntries(bounds);
}

/** JSON Schema allows no empty `oneOf`. */
function oneOf(choices: readonly Choice[]): JsonSchema {
  return choices.length > 0 ? { oneOf: choices.map(({ value, title }) => ({ const: value, title })) } : { not: {} };
}

/** `fromDate` and `FROM_DATE` give "From date". */
function titleFrom(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .trim()
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const scopeOf = (name: string) => `#/properties/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
