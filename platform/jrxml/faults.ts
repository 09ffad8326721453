/** Where in a file something is. Every design node and XML node is one. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The XML element's name. */
  readonly tag?: string;
}

function placeOf({ file, line, column, tag }: Place): Place {
  return { file, line, column, tag };
}

/** `quote.jrxml, line 12, column 7, <textField>: the reason` */
export function describeFault(reason: string, { file, line, column, tag }: Place = {}): string {
  const parts = [file, line && `line ${line}`, column && `column ${column}`, tag && `<${tag}>`].filter(Boolean);
  return parts.length > 0 ? `${parts.join(', ')}: ${reason}` : reason;
}

/** Any failure that the template, its input or a limit explains. Other errors are faults of the engine. */
export abstract class ReportError extends Error {
  abstract readonly kind: 'template' | 'input' | 'fill' | 'limit';
  /** The message without the place. */
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}, options?: ErrorOptions) {
    super(describeFault(reason, place), options);
    this.name = new.target.name;
    this.reason = reason;
    this.place = placeOf(place);
  }
}

/** The template cannot be read or compiled, whatever the input. */
export class TemplateError extends ReportError {
  readonly kind = 'template';
}

/** A parameter, row, data file or option is wrong. */
export class InputError extends ReportError {
  readonly kind = 'input';
}

/** The template failed on this input: an expression threw, a resource is missing, a band cannot fit. */
export class FillError extends ReportError {
  readonly kind = 'fill';
}

/** The work passed one of the stated limits. */
export class LimitError extends ReportError {
  readonly kind = 'limit';
}

export type WarningKind = 'unsupported' | 'unknown' | 'resource' | 'font' | 'data' | 'layout';

export interface Warning {
  readonly kind: WarningKind;
  /** The place and the reason. */
  readonly message: string;
  readonly reason: string;
  readonly place: Place;
}

export interface FaultListener {
  onWarning?(warning: Warning): void;
  /** When given, an error is handed here instead of thrown, and the work goes on to find the next. */
  onError?(error: ReportError): void;
}

const MAX_DISTINCT_WARNINGS = 1000;

/** Where every stage reports what it finds. */
export class Faults {
  private readonly seen = new Set<string>();

  constructor(private readonly listener: FaultListener = {}) {}

  /** The same warning at the same place is passed on once, so this may be called for every row. */
  warn(kind: WarningKind, reason: string, place: Place = {}): void {
    const message = describeFault(reason, place);
    if (this.seen.has(message) || this.seen.size >= MAX_DISTINCT_WARNINGS) return;
    this.seen.add(message);
    this.listener.onWarning?.({ kind, message, reason, place: placeOf(place) });
  }

  /** Throws, unless errors are being listed: then it returns, and the caller goes on with a harmless stand-in. */
  fail(error: ReportError): void {
    if (!this.listener.onError) throw error;
    this.listener.onError(error);
  }

  /** Runs a step that may throw. While errors are being listed, a failed step gives undefined. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof ReportError)) throw error;
      this.fail(error);
      return undefined;
    }
  }
}
