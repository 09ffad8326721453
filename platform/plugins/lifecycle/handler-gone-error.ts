import { ConflictError } from '../../../api/v1/index.js';

/** The plug-in was stopped, or replaced by a version without this handler, after its caller had looked it up. */
export class HandlerGoneError extends ConflictError {
  constructor(pluginId: string, handler: string) {
    super(`The plug-in '${pluginId}' no longer runs its ${handler}.`);
  }
}
