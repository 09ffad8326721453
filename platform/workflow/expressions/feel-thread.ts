// The thread of the FEEL process in which feelin runs.
import { parentPort } from 'node:worker_threads';
import { evaluate, parseExpression } from 'feelin';
import { LIMITS } from '../limits.js';
import type { FeelAnswer, FeelRequest } from './feel-evaluator.js';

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
  try {
    return { json: perform(request) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

parentPort?.on('message', (request: FeelRequest) => parentPort?.postMessage(answer(request)));
parentPort?.postMessage('ready');
