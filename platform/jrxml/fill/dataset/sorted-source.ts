import { DataSource } from '../../data/data-source.js';
import type { Field } from '../../design/index.js';
import { FillError } from '../../faults.js';
import { defineClass, methods, type Value } from '../../java/index.js';

const JAVA_CLASS = 'net.sf.jasperreports.engine.fill.SortedDataSource';

/** A dataset's rows once they are sorted. It takes the place of `REPORT_DATA_SOURCE`. */
export class SortedSource extends DataSource {
  readonly javaClass = JAVA_CLASS;
  private position = -1;

  constructor(
    private readonly fields: readonly Field[],
    readonly rows: Value[][],
  ) {
    super();
  }

  next(): boolean {
    return ++this.position < this.rows.length;
  }

  fieldReader(field: Field): () => Value {
    const index = this.fields.findIndex(({ name }) => name === field.name);
    if (index < 0) throw new FillError(`the sorted rows have no field '${field.name}'`, field);
    return () => this.rows[this.position]![index]!;
  }

  moveFirst(): void {
    this.position = -1;
  }
}

defineClass(JAVA_CLASS, {
  extends: ['JRRewindableDataSource'],
  members: () => [methods<SortedSource>()({ 'List getRecords()': (source) => source.rows })],
});
