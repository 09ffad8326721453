import type { Field } from '../design/dataset.js';
import type { Faults } from '../faults.js';
import { JavaObject, type JavaLocale, type TimeZone, type Value } from '../java/index.js';
import type { Limits } from '../limits.js';

/** What reading data needs to know of the render. */
export interface DataContext {
  readonly locale: JavaLocale;
  /** The locale only if the caller gave one: a default must not settle what `01/02/2026` means. */
  readonly statedLocale: JavaLocale | undefined;
  readonly timeZone: TimeZone;
  readonly faults: Faults;
  readonly limits: Limits;
}

/** A cursor over rows. It is a Java value too, as templates make data sources and hand them on. */
export abstract class DataSource extends JavaObject {
  /** Moves to the next row and tells whether there is one. It gives a promise only when it has to wait. */
  abstract next(): boolean | Promise<boolean>;

  /** Gives a function that reads the field from the current row, in the field's class. */
  abstract fieldReader(field: Field, context: DataContext): () => Value;

  /** Goes back to before the first row. */
  abstract moveFirst(): void;

  /** Lets go of the file or iterator behind the rows. */
  close(): void {}
}
