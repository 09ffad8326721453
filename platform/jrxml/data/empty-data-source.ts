import { DataSource } from './data-source.js';

/** A number of rows whose fields are all null. */
export class EmptyDataSource extends DataSource {
  readonly javaClass = 'net.sf.jasperreports.engine.JREmptyDataSource';
  private passed = 0;

  constructor(readonly count = 1) {
    super();
  }

  next(): boolean {
    return this.passed++ < this.count;
  }

  fieldReader(): () => null {
    return () => null;
  }

  moveFirst(): void {
    this.passed = 0;
  }
}
