import { ValidationError, type FieldProblem } from '../../../api/v1/index.js';
import { ExpressionError } from '../expressions/expression.js';
import { Refusal } from './bpmn-element.js';

const MAX_REPORTED = 20;

interface Named {
  readonly id: string;
  readonly type: string;
}

/** Collects what is wrong with a file, so that its author learns of it all at once. */
export class Problems {
  private readonly found: FieldProblem[] = [];

  constructor(
    private readonly fileName: string,
    private readonly linesById: ReadonlyMap<string, number>,
  ) {}

  get isEmpty(): boolean {
    return this.found.length === 0;
  }

  attempt(element: Named, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.note(element, error);
    }
  }

  note({ id, type }: Named, error: unknown): void {
    if (!(error instanceof Refusal || error instanceof ExpressionError)) throw error;
    const line = this.linesById.get(id);
    const place = [this.fileName, line && `line ${line}`, `<${type} id="${id.slice(0, 100)}">`].filter(Boolean);
    this.found.push({ field: id, message: `${place.join(', ')}: ${error.message}` });
    if (this.found.length === MAX_REPORTED) this.throwIfAny();
  }

  throwIfAny(): void {
    if (!this.isEmpty) throw new ValidationError(this.found.map(({ message }) => message).join('\n'), this.found);
  }
}
