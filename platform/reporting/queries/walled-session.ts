import type { RowBatch, Statement } from '../../jrxml/index.js';
import type { Database } from '../../persistence/database.js';
import { quoteText } from '../../plugins/sql/literals.js';
import { splitRecord } from '../../plugins/sql/read-rows.js';
import { SqlError } from '../../plugins/sql/sql-error.js';
import { inOneRoundTrip } from '../../plugins/sql/wall.js';
import type { ReportGate } from './report-gate.js';
import type { SqlScope, SqlSession } from './sql-scope.js';

const BATCH_ROWS = 2000;
const CANCELLED = '57014';

let cursorCount = 0;

/**
 * The second wall: each query runs read-only, with the privileges of its scope's role. It runs in the ambient
 * transaction, whose writes it sees and which it leaves as it was.
 */
export class WalledSession implements SqlSession {
  private connection: Promise<{ wall: string; processId: number }> | undefined;
  private isRunning = false;
  private isStopped = false;

  /** @param timeLimitMs For all the waiting on one query. */
  constructor(
    private readonly database: Database,
    private readonly gate: ReportGate,
    private readonly scope: SqlScope,
    private readonly timeLimitMs: number,
  ) {}

  async *run(statement: Statement): AsyncGenerator<RowBatch> {
    const text = await this.gate.admit(statement, this.scope);
    const { wall } = await (this.connection ??= this.connect());
    const cursor = `report_cursor_${++cursorCount}`;
    const send = this.timedTrips(statement.timeZone);
    const fetch = `SELECT line FROM ${wall}(NULL, '${cursor}', ${BATCH_ROWS}) AS line`;

    // FETCH 0 runs nothing, and tells the columns.
    const opening = [`SELECT ${wall}(${quoteText(text)}, '${cursor}', 0)`, `FETCH 0 FROM ${cursor}`, fetch];
    const [, description, first] = await send(opening);
    const columns = description!.fields.map(({ name, dataTypeID }) => ({ name, typeId: dataTypeID }));
    let isOpen = true;
    try {
      for (let { rows } = first!; ; { rows } = (await send([fetch]))[0]!) {
        isOpen = rows.at(-1)?.line !== null;
        yield { columns, rows: (isOpen ? rows : rows.slice(0, -1)).map(({ line }) => splitRecord(line)) };
        if (!isOpen) return;
      }
    } finally {
      if (isOpen) await inOneRoundTrip(this.database, this.timeLimitMs, [`CLOSE ${cursor}`]);
    }
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    if (!this.isRunning) return;
    const { processId } = await this.connection!;
    await this.database.outsideTransaction(() => this.database.query('SELECT pg_cancel_backend($1)', [processId]));
  }

  private async connect() {
    const wall = await this.scope.openWall();
    const [backend] = await this.database.query<{ id: number }>('SELECT pg_backend_pid() AS id');
    return { wall, processId: backend!.id };
  }

  private timedTrips(timeZone: string) {
    let remainingMs = this.timeLimitMs;
    const tooLong = () => new SqlError(`it took longer than its time limit of ${this.timeLimitMs / 1000} s`, CANCELLED);
    // The end of the savepoint makes the transaction writable again.
    const before = ['SET TRANSACTION READ ONLY', `SET LOCAL TimeZone = ${quoteText(timeZone)}`];
    return async (statements: readonly string[]) => {
      if (this.isStopped) throw new SqlError('the render has ended', CANCELLED);
      if (remainingMs <= 0) throw tooLong();
      const startedAt = performance.now();
      this.isRunning = true;
      try {
        const all = [...before, ...statements, 'SET LOCAL TimeZone TO DEFAULT'];
        return (await inOneRoundTrip(this.database, Math.ceil(remainingMs), all)).slice(before.length);
      } catch (error) {
        throw error instanceof SqlError && error.code === CANCELLED ? tooLong() : error;
      } finally {
        this.isRunning = false;
        remainingMs -= performance.now() - startedAt;
      }
    };
  }
}
