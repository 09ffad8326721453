/** The SQLSTATE that PostgreSQL gives for a missing privilege, and the gate for what it refuses. */
export const REFUSED = '42501';
export const SYNTAX_ERROR = '42601';

/** A plug-in's statement was refused or failed. It changed nothing. */
export class SqlError extends Error {
  override readonly name = 'SqlError';

  constructor(
    message: string,
    /** The SQLSTATE. */
    readonly code: string | undefined,
    readonly details: { readonly position?: number; readonly constraint?: string } = {},
  ) {
    super(message);
  }

  get constraint(): string | undefined {
    return this.details.constraint;
  }
}
