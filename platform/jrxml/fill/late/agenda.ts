import type { Moment } from '../../compile/expression-scope.js';
import type { Boundary } from '../dataset/boundary.js';
import type { Task, Work } from '../task.js';

export type Action = (moment: Moment) => Work;

/** What waits for the end of a report, page, column or group. */
export class Agenda {
  private readonly waiting = new Map<Boundary, Action[]>();

  add(boundary: Boundary, action: Action): void {
    const actions = this.waiting.get(boundary);
    if (actions) actions.push(action);
    else this.waiting.set(boundary, [action]);
  }

  *reach(boundary: Boundary, moment: Moment): Task {
    const actions = this.waiting.get(boundary);
    if (actions) yield* runActions(actions, moment);
  }
}

/** Runs the actions and empties the list. */
export function* runActions(actions: Action[], moment: Moment): Task {
  for (const action of actions.splice(0)) {
    const work = action(moment);
    if (work) yield* work;
  }
}
