// The program of the child process that evaluates FEEL. A FEEL expression can loop and allocate without bound.
import { createContext, Script } from 'node:vm';
import { evaluate, parseExpression } from 'feelin';
import { LIMITS } from '../limits.js';
import type { FeelAnswer, FeelRequest } from './feel-evaluator.js';

// `vm` serves only as a timer that can interrupt. The script is this constant, never an expression.
const timed = new Script('work()');
const context = createContext();

function checkSyntax(source: string): null {
  parseExpression(source, {}, undefined).iterate({
    enter({ type, from }) {
      if (type.isError) throw new Error(`it is not valid FEEL at character ${from + 1}`);
    },
  });
  return null;
}

function perform({ source, variables }: FeelRequest): string {
  const value = variables ? evaluate(source, variables).value : checkSyntax(source);
  const json = JSON.stringify(value) ?? 'null';
  if (json.length > LIMITS.variableBytes) throw new Error('its value is too large for a variable');
  return json;
}

function answer(request: FeelRequest): FeelAnswer {
  context.work = () => perform(request);
  try {
    return { json: timed.runInContext(context, { timeout: LIMITS.feelMs }) as string };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return { failure: code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? `it ran for more than ${LIMITS.feelMs} ms` : message };
  }
}

process.on('message', (request: FeelRequest) => process.send?.(answer(request)));
// A signal to the whole process group must not fail the requests that the server is still finishing.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
