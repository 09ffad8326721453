import { ConflictError, message, type Message } from '../../api/v1/index.js';

/** The states from which each action on a document may be taken. */
export class StateTable<Status extends string, Action extends string> {
  constructor(
    /** What errors call the document. */
    private readonly noun: Message,
    private readonly statesByAction: Readonly<Record<Action, readonly Status[]>>,
  ) {}

  /** Call it with the record locked. @throws ConflictError */
  require(action: Action, { code, status }: { readonly code: string; readonly status: Status }): void {
    const allowed = this.statesByAction[action];
    if (allowed.includes(status)) return;
    throw new ConflictError(message('records.wrong-state', { noun: this.noun, code, status, action, allowed }));
  }

  actionsFrom(status: Status): Action[] {
    const actions = Object.keys(this.statesByAction) as Action[];
    return actions.filter((action) => this.statesByAction[action].includes(status));
  }
}
