import { ValidationError } from '../../../api/v1/index.js';
import type { Evaluator } from '../expressions/evaluator.js';
import { planTimer } from '../expressions/plan-timer.js';
import type { Flow, Graph, Node } from './graph.js';
import { parseBpmn, type BpmnFile } from './parse-bpmn.js';
import { Problems } from './problems.js';
import { expressionsIn, isLiteral } from './read-expression.js';
import { readProcess } from './read-process.js';

/**
 * A file's text, and a graph for each of its executable processes.
 * @throws ValidationError naming the line and element of all that could not run.
 */
export async function readBpmn(file: BpmnFile, evaluator: Evaluator): Promise<{ xml: string; graphs: Graph[] }> {
  const { xml, definitions, linesById } = await parseBpmn(file);
  const problems = new Problems(file.name, linesById);
  const graphs = definitions
    .children('rootElements')
    .filter((element) => element.type === 'process' && element.flag('isExecutable') !== false)
    .map((process) => readProcess(process, problems));
  if (graphs.length === 0) {
    throw new ValidationError(`${file.name} holds no executable process: set isExecutable="true" on its <process>.`);
  }
  for (const { nodes, flows } of graphs) {
    for (const part of [...nodes, ...flows.map((flow) => ({ ...flow, type: 'sequenceFlow' }))]) {
      await checkExpressions(part, evaluator).catch((error: unknown) => problems.note(part, error));
    }
  }
  problems.throwIfAny();
  return { xml, graphs };
}

async function checkExpressions(part: Node | Flow, evaluator: Evaluator): Promise<void> {
  for (const expression of expressionsIn(part)) await evaluator.check(expression);
  const trigger = 'trigger' in part ? part.trigger : undefined;
  if (trigger?.kind === 'timer' && isLiteral(trigger.value))
    await planTimer(trigger.form, trigger.value.source, Date.now());
}
