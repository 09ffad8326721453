import { ValidationError } from '../../../api/v1/index.js';
import { RenderFailure } from '../../../platform/reports/render-failure.js';

/** A fault of a template, its input or its query is the user's to mend, so it is answered with 400. */
export function refusingFailures<Result>(work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw error instanceof RenderFailure ? new ValidationError(error.message) : error;
  });
}
