import type { Moment } from '../../compile/expression-scope.js';
import { COLUMN, PAGE, REPORT, type Boundary } from '../../fill/dataset/boundary.js';
import { Agenda, type Action } from '../../fill/late/agenda.js';

const OF_THE_REPORT = new Set([REPORT, PAGE, COLUMN]);

/** What an item evaluates late waits for the report that the list is in, but sees the list's own rows. */
export class ListAgenda extends Agenda {
  constructor(
    private readonly outer: Agenda,
    private readonly moment: Moment,
  ) {
    super();
  }

  override add(boundary: Boundary, action: Action): void {
    if (OF_THE_REPORT.has(boundary)) this.outer.add(boundary, this.bind(action));
    else super.add(boundary, action);
  }

  bind(action: Action): Action {
    return () => action(this.moment);
  }
}
