import { ConflictError } from '../../../api/v1/index.js';
import { OutdatedCodeError } from '../../persistence/database-errors.js';
import type { Database } from '../../persistence/database.js';
import { quoteText } from './literals.js';

const MIGRATED_ELSEWHERE = 'VE001';
const LOCK_NOT_AVAILABLE = '55P03';
const DRAIN_LIMIT_MS = 30_000;

/** Runs `send`, which must put the given statements before its own. */
export type Fenced = <Result>(send: (first: readonly string[]) => Promise<Result>) => Promise<Result>;

/**
 * Keeps a plug-in's code off a schema that another server has migrated. Each of its statements takes a shared lock
 * that a migration needs alone, and checks that the migrations are still those with which the code started. Both
 * travel with the statement, so a call that uses no table needs no connection.
 */
export class SchemaFence {
  /** Brings this server's plug-ins up to date. */
  catchUp: () => Promise<void> = () => Promise.resolve();
  private readonly refusals = new WeakMap<object, OutdatedCodeError>();
  private readonly exempted = new WeakSet<object>();

  constructor(private readonly database: Database) {}

  /** For the version that has just been migrated in the ambient transaction. */
  async around(pluginId: string): Promise<Fenced> {
    const applied = await this.database.query('SELECT FROM plugins__migration WHERE plugin_id = $1', [pluginId]);
    const hold = `SELECT plugins__hold_schema(${quoteText(pluginId)}, ${applied.length})`;
    return (send) => {
      const transaction = this.database.currentTransaction;
      return send(transaction && this.exempted.has(transaction) ? [] : [hold]).catch((error: { code?: string }) => {
        throw error.code === MIGRATED_ELSEWHERE ? this.refuse(pluginId) : error;
      });
    };
  }

  /** Waits for every server's transactions that use the plug-in's tables, and holds up new ones until this one ends. */
  async closeForMigration(pluginId: string): Promise<void> {
    const lock = `SELECT pg_advisory_xact_lock(hashtextextended(${quoteText(`plugins__fence ${pluginId}`)}, 0))`;
    try {
      await this.database.execute(
        `SET LOCAL lock_timeout = ${DRAIN_LIMIT_MS}; ${lock}; SET LOCAL lock_timeout TO DEFAULT`,
      );
    } catch (error) {
      if ((error as { code?: string }).code !== LOCK_NOT_AVAILABLE) throw error;
      throw new ConflictError(
        `Other servers' calls did not end in ${DRAIN_LIMIT_MS / 1000} s, so nothing was migrated.`,
      );
    }
  }

  /** For an old version's `stop`, which by its nature comes after the migration. */
  exemptTransaction(): void {
    this.exempted.add(this.database.currentTransaction!);
  }

  /** Whatever a plug-in has made of the error, its transaction has to start again with the new version. */
  rethrowRefusal(): void {
    const refusal = this.refusals.get(this.database.currentTransaction!);
    if (refusal) throw refusal;
  }

  private refuse(pluginId: string): OutdatedCodeError {
    const text = `The plug-in '${pluginId}' has been upgraded, and this server does not run the new version yet.`;
    const refusal = new OutdatedCodeError(text, () => this.catchUp());
    this.refusals.set(this.database.currentTransaction!, refusal);
    return refusal;
  }
}
