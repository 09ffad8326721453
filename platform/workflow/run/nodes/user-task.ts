import { ExpressionError, quote, type Expression } from '../../expressions/expression.js';
import { parseDueDate } from '../../expressions/plan-timer.js';
import type { Node } from '../../model/graph.js';
import { normalName } from '../../tasks/candidates.js';
import { toName, type Run } from '../run.js';
import type { Token } from '../token.js';

/** A list, or text with commas. An empty one is refused, as it would open the task to everyone. */
async function evaluateNames(run: Run, token: Token, expression?: Expression): Promise<string[]> {
  if (!expression) return [];
  const value = await run.evaluate(token, expression);
  const names: unknown[] = typeof value === 'string' ? value.split(',') : [value].flat();
  if (names.length === 0) throw new ExpressionError(`${quote(expression.source)} names nobody`);
  return names.map((name) => normalName(toName(name, expression)));
}

export async function offerTask(run: Run, token: Token, node: Node<'user'>): Promise<void> {
  const { name, description, formKey, assignee, dueDate } = node;
  run.suspend(token, {
    kind: 'task',
    name,
    description,
    formKey,
    assignee: assignee && normalName(await run.evaluateName(token, assignee)),
    candidateUsers: await evaluateNames(run, token, node.candidateUsers),
    candidateRoles: await evaluateNames(run, token, node.candidateRoles),
    dueAt: dueDate && parseDueDate(await run.evaluateName(token, dueDate), run.now),
  });
}
