import pg from 'pg';
import type { Step } from './describe-schema.js';
import type { Session } from './scope.js';

/** SQLSTATE classes of a statement that the database cannot take as it stands, unlike a full disk or a lost server. */
const DOES_NOT_FIT = /^(0A|22|23|42|55|58P01)/;

interface Failure {
  readonly step: Step;
  readonly cause: Error;
}

/**
 * Runs a restore's statements in the open transaction. They come in an order that suits nearly all. One that needs a
 * later one, such as a view that groups by a primary key, is put off and tried again.
 */
export class StepRunner {
  private putOff: Failure[] = [];

  constructor(
    private readonly session: Session,
    /** By schema. A plug-in's expressions must never run with the server's rights. */
    private readonly roles: ReadonlyMap<string, string>,
  ) {}

  async run(steps: readonly Step[]): Promise<void> {
    for (let pending = [...this.putOff.map(({ step }) => step), ...steps]; ;) {
      this.putOff = [];
      for (const step of pending) await this.attempt(step);
      if (this.putOff.length === pending.length) return;
      pending = this.putOff.map(({ step }) => step);
    }
  }

  /** Falls back where a statement that is still put off allows it, and otherwise throws. */
  async finish(warn: (text: string) => void): Promise<void> {
    const fatal = this.putOff.find(({ step }) => typeof step.otherwise !== 'string');
    if (fatal) throw explain(fatal);
    for (const { step, cause } of this.putOff) {
      if (step.otherwise) await this.session.query(`${this.becomeOwnerOf(step.schema)}; ${step.otherwise}; RESET ROLE`);
      warn(`${step.otherwise ? 'Not checked against the restored rows' : 'Left out'} (${cause.message}): ${step.sql}`);
    }
  }

  /** Why a table has not been made, such as that it needs a later PostgreSQL. */
  whyMissing(table: string): Error | undefined {
    const failure = this.putOff.find(
      ({ step }) => step.sql.startsWith('CREATE') && step.sql.includes(`TABLE ${table} (`),
    );
    return failure && explain(failure);
  }

  becomeOwnerOf(schema = ''): string {
    return `SET LOCAL ROLE ${this.roles.get(schema) ?? 'NONE'}`;
  }

  private async attempt(step: Step): Promise<void> {
    try {
      await this.session.query(
        `SAVEPOINT step; ${this.becomeOwnerOf(step.schema)}; ${step.sql}; RESET ROLE; RELEASE step`,
      );
    } catch (cause) {
      if (!(cause instanceof pg.DatabaseError && DOES_NOT_FIT.test(cause.code ?? ''))) throw cause;
      await this.session.query('ROLLBACK TO step; RELEASE step');
      this.putOff.push({ step, cause });
    }
  }
}

function explain({ step, cause }: Failure): Error {
  return new Error(`${cause.message}, in: ${step.sql.slice(0, 300)}`, { cause });
}
