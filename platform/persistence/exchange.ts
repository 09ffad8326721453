import type pg from 'pg';
import pgValues from 'pg/lib/utils.js';

/** A statement that is parsed and planned once for each connection. */
export interface NamedStatement {
  readonly name: string;
  readonly text: string;
}

type Row = Record<string, unknown>;

interface Description {
  readonly text: string;
  readonly fields: pg.FieldDef[];
  readonly parsers: readonly ((text: string) => unknown)[];
  /** Copying it is quicker than adding properties one by one. */
  readonly emptyRow: Row;
}

/** By name, the statements that a connection has prepared. PostgreSQL never changes the columns of one. */
const prepared = new WeakMap<pg.ClientBase, Map<string, Description>>();

/** One statement on its way to PostgreSQL. An empty name is for one that is not kept. */
export class Request {
  resolve!: (result: pg.QueryResult<Row>) => void;
  reject!: (error: unknown) => void;
  readonly result = new Promise<pg.QueryResult<Row>>((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });
  readonly values: (string | Buffer | null)[];

  constructor(
    readonly statement: NamedStatement,
    params: readonly unknown[] = [],
  ) {
    this.values = params.map((param) => pgValues.prepareValue(param));
  }
}

/**
 * Several statements in one round trip. They run in order, each seeing what the one before did, and none runs after
 * one that fails. pg's own pipeline mode would run those too, and answers each statement in a packet of its own.
 * The `handle` methods are how a pg client passes on the server's messages.
 */
export class Exchange implements pg.Submittable {
  private readonly known: Map<string, Description>;
  private readonly results: pg.QueryResult<Row>[] = [];
  private description: Description | undefined;
  private rows: Row[] = [];

  constructor(
    private readonly client: pg.ClientBase,
    private readonly requests: readonly Request[],
    private readonly explain: (error: Error) => Error,
  ) {
    this.known = prepared.get(client) ?? new Map<string, Description>();
    prepared.set(client, this.known);
  }

  submit(connection: pg.Connection): void {
    connection.stream.cork();
    const parsed = new Map<string, string>();
    for (const { statement, values } of this.requests) {
      const { name, text } = statement;
      if (!name || (parsed.get(name) ?? this.known.get(name)?.text) !== text) {
        // A first run that failed may have left the name taken.
        if (name) connection.close({ type: 'S', name }, true);
        connection.parse({ name, text, types: [] }, true);
        parsed.set(name, text);
        this.known.delete(name);
      }
      connection.bind({ statement: name, values }, true);
      if (!this.known.has(name)) connection.describe({ type: 'P' }, true);
      connection.execute({}, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.description = this.describe(fields);
  }

  handleDataRow({ fields: texts }: { fields: (string | null)[] }): void {
    const { fields, parsers, emptyRow } = (this.description ??= this.known.get(this.current.name)!);
    const row = { ...emptyRow };
    texts.forEach((text, index) => (row[fields[index]!.name] = text === null ? null : parsers[index]!(text)));
    this.rows.push(row);
  }

  /** @param text Such as `BEGIN`, `UPDATE 2` or `INSERT 0 5`. */
  handleCommandComplete({ text }: { text: string }): void {
    const { name } = this.current;
    const description = this.description ?? this.known.get(name) ?? this.describe([]);
    if (name) this.known.set(name, description);
    const [command = '', ...details] = text.split(' ');
    const count = Number(details.at(-1));
    const { fields } = description;
    this.results.push({ command, rowCount: Number.isNaN(count) ? null : count, oid: 0, fields, rows: this.rows });
    this.description = undefined;
    this.rows = [];
  }

  handleEmptyQuery(): void {
    this.handleCommandComplete({ text: '' });
  }

  /** Not sooner: outside a transaction, the commit comes after the last statement's own answer, and may fail. */
  handleReadyForQuery(): void {
    this.results.forEach((result, index) => this.requests[index]!.resolve(result));
  }

  handleError(error: Error): void {
    const failed = Math.min(this.results.length, this.requests.length - 1);
    const explained = this.explain(error);
    this.requests.forEach((request, index) =>
      index < failed ? request.resolve(this.results[index]!) : request.reject(explained),
    );
  }

  private get current(): NamedStatement {
    return this.requests[this.results.length]!.statement;
  }

  private describe(fields: pg.FieldDef[]): Description {
    const parsers = fields.map(({ dataTypeID }) => this.client.getTypeParser(dataTypeID) as (text: string) => unknown);
    const emptyRow = Object.fromEntries(fields.map(({ name }) => [name, null]));
    return { text: this.current.text, fields, parsers, emptyRow };
  }
}
