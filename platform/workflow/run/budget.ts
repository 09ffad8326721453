import { ConflictError } from '../../../api/v1/index.js';
import { LIMITS } from '../limits.js';

/** Shared by a run and all that it sets off, so that no loop, however indirect, goes on for ever. */
export class Budget {
  private steps = 0;
  private readonly deadline = performance.now() + LIMITS.runMs;

  spendStep(): void {
    if (++this.steps > LIMITS.stepsInRun) {
      throw new ConflictError(`The process took more than ${LIMITS.stepsInRun} steps without waiting.`);
    }
    if (performance.now() > this.deadline) {
      throw new ConflictError(`The process ran for more than ${LIMITS.runMs / 1000} s without waiting.`);
    }
  }
}
