import type { ReportError } from '../jrxml/index.js';

const OPENINGS: Record<ReportError['kind'], string> = {
  template: 'failed to compile JRXML template',
  input: 'the render input is wrong',
  fill: 'failed to render the report',
  limit: 'the render was stopped',
};

/** A failure that the template, its input or a limit explains. */
export class RenderFailure extends Error {
  constructor(kind: ReportError['kind'], cause: string) {
    super(`${OPENINGS[kind]}: ${cause}`);
  }
}
