import type { Expression } from '../expressions/expression.js';
import { LIMITS } from '../limits.js';
import { refuse, type BpmnElement } from './bpmn-element.js';

const JUEL_OPENING = /[$#]\{/;

export const hasJuel = (text: string) => JUEL_OPENING.test(text);

/** Whether the expression is plain text, whose value is known at deployment. */
export const isLiteral = ({ language, source }: Expression) => language === 'juel' && !hasJuel(source);

/** FEEL after a `=`, and otherwise text with any `${…}` in it. */
export function readValue(text: string): Expression;
export function readValue(text: string | undefined): Expression | undefined;
export function readValue(text: string | undefined): Expression | undefined {
  if (text === undefined) return undefined;
  if (text.length > LIMITS.expressionLength)
    refuse(`an expression is longer than ${LIMITS.expressionLength} characters`);
  return text.startsWith('=') ? { language: 'feel', source: text.slice(1).trim() } : { language: 'juel', source: text };
}

/** For places where plain text would make no sense: there it is FEEL. */
export function readFormula(element: BpmnElement | undefined): Expression | undefined {
  const value = readValue(element?.text('body'));
  if (!value) return undefined;
  const language = element?.text('language');
  // Many tools write XPath, the standard's default, whatever the expression is.
  if (language && !/feel|juel|uel|xpath/i.test(language)) {
    refuse(`expressions in '${language}' are not run; write \${…} or FEEL`);
  }
  return isLiteral(value) ? { language: 'feel', source: value.source } : value;
}

/** The value of the variable with this name, or null. */
export function variableNamed(name: string): Expression {
  return { language: 'juel', source: `\${vars:get(${JSON.stringify(name)})}` };
}

/** Every expression in a part of a graph. */
export function expressionsIn(part: unknown): Expression[] {
  if (typeof part !== 'object' || part === null) return [];
  return 'language' in part ? [part as Expression] : Object.values(part).flatMap(expressionsIn);
}
