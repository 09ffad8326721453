import { message, type FieldProblemInput, type Message } from '../../../api/v1/index.js';
import { mustBe } from '../../../platform/http/shapes/field.js';
import type { ParameterDescription } from '../../../platform/jrxml/index.js';
import type { ParameterRule } from '../definition/definition-shapes.js';
import { isReserved } from './injected.js';
import { isListClass, readValue, valueKindOf, type Calendar, type ValueKind } from './value-kinds.js';

/** A parameter that users may set. */
export interface Prompt {
  readonly name: string;
  readonly declared: ParameterDescription;
  /** Of the value, or of a list's items. */
  readonly kind: ValueKind;
  readonly isList: boolean;
  readonly rule: ParameterRule;
}

/** In the template's order, in which one default or list of choices may depend on those before it. */
export function promptsOf(parameters: readonly ParameterDescription[], rules: readonly ParameterRule[] = []): Prompt[] {
  return parameters.flatMap((declared) => {
    const { name, className, nestedClassName, isForPrompting } = declared;
    const isList = isListClass(className);
    const kind = valueKindOf(isList ? nestedClassName : className);
    if (!kind || !isForPrompting || isReserved(name)) return [];
    return { name, declared, kind, isList, rule: rules.find((rule) => rule.name === name) ?? { name } };
  });
}

/** The rules that could never apply, or never be met. */
export function findRuleProblems(rules: readonly ParameterRule[], prompts: readonly Prompt[], calendar: Calendar) {
  return rules.flatMap((rule, index): FieldProblemInput[] => {
    const prompt = prompts.find((candidate) => candidate.rule === rule);
    const names = prompts.map(({ name }) => name);
    const problems = prompt
      ? problemsOf(prompt, calendar)
      : [['name', message('reports.rule.no-parameter', { names })] as const];
    return problems.map(([key, problem]) => ({ field: `parameters[${index}].${key}`, message: problem }));
  });
}

function problemsOf({ rule, kind, isList }: Prompt, calendar: Calendar): (readonly [key: string, problem: Message])[] {
  const valuesByKey = {
    default: isList ? [rule.default].flat() : [rule.default],
    minimum: [rule.minimum],
    maximum: [rule.maximum],
    choices: rule.choices?.map(({ value }) => value) ?? [],
  };
  const isWrong = (value: unknown) => value !== undefined && readValue(kind, value, calendar) === undefined;
  const problems = Object.entries(valuesByKey)
    .filter(([, values]) => values.some(isWrong))
    .map(([key]) => [key, mustBe(kind.type)] as const);
  if (!kind.order && (rule.minimum ?? rule.maximum) !== undefined)
    problems.push([rule.minimum === undefined ? 'maximum' : 'minimum', message('reports.rule.no-range')]);
  if (rule.choices && rule.choicesQuery) problems.push(['choices', message('reports.rule.choices-twice')]);
  return problems;
}
