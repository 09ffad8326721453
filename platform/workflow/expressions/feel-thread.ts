// The thread of the FEEL process in which feelin runs.
import { parentPort } from 'node:worker_threads';
import { evaluate, parseExpression } from 'feelin';
import type { Variables } from '../../../api/v1/index.js';
import { LIMITS } from '../limits.js';
import type { FeelAnswer, FeelRequest } from './feel-evaluator.js';

function checkSyntax(source: string): null {
  parseExpression(source, {}, undefined).iterate({
    enter({ type, from, node }) {
      if (type.isError) throw new Error(`it is not valid FEEL at character ${from + 1}`);
      // The parser takes `a == 1` for `a = (= 1)`, which is null whatever `a` is.
      if (type.name === 'SimplePositiveUnaryTest' && node.prevSibling?.name === 'CompareOp') {
        throw new Error(`it is not valid FEEL at character ${from + 1}; FEEL compares with =, !=, <, <=, > and >=`);
      }
    },
  });
  return null;
}

function compute(source: string, variables: Variables): unknown {
  const { value, warnings } = evaluate(source, variables);
  // As null, a misspelt function would quietly send every instance down the default flow.
  const unknownFunction = warnings.find(({ type }) => type === 'NO_FUNCTION_FOUND');
  if (unknownFunction)
    throw new Error(`it calls a function that FEEL does not have, at character ${unknownFunction.position.from + 1}`);
  return value;
}

function perform({ source, variables }: FeelRequest): string {
  const value = variables ? compute(source, variables) : checkSyntax(source);
  const json = JSON.stringify(value) ?? 'null';
  if (json.length > LIMITS.variableBytes) throw new Error('its value is too large for a variable');
  return json;
}

function answer(request: FeelRequest): FeelAnswer {
  try {
    return { json: perform(request) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

parentPort?.on('message', (request: FeelRequest) => parentPort?.postMessage(answer(request)));
parentPort?.postMessage('ready');
