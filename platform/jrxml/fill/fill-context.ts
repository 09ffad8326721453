import type { BandState } from './bands/band-state.js';
import type { DatasetCursor } from './dataset/dataset-cursor.js';
import type { Agenda } from './late/agenda.js';
import type { Render } from './render.js';
import type { ReportStyles } from './report-styles.js';

/** What an element's filler works within. A component passes on a copy, with its own dataset, to its cells. */
export interface FillContext {
  readonly render: Render;
  readonly dataset: DatasetCursor;
  readonly styles: ReportStyles;
  readonly agenda: Agenda;
  readonly band: BandState;
  readonly ignoresPagination: boolean;
  /** How many reports this one is inside of. */
  readonly depth: number;
}
