import type { BandFiller } from '../bands/band-filler.js';
import type { Task } from '../task.js';
import { checkProgress } from './flow.js';
import type { PageFrame } from './page-frame.js';
import type { Run } from './run.js';

/** Prints the title, or the no-data band, on as many pages as it takes. Those have neither headers nor footers. */
export function* printOpening(band: BandFiller, run: Run, frame: PageFrame): Task {
  const { sheet, dataset } = run;
  const { contents } = band;
  const moment = dataset.current;
  const measure = function* (): Task {
    sheet.moveToMargin();
    yield* sheet.measure(band, sheet.pageBottom) ?? [];
  };

  while (band.startHeight > sheet.pageBottom - sheet.y && !sheet.hasMostRoom) yield* frame.turnPage(moment);
  yield* band.evaluate(moment) ?? [];
  yield* measure();
  if (contents.overflows && band.design.splitType === 'Prevent' && !sheet.isAtTop) {
    band.rewind();
    yield* frame.turnPage(moment);
    yield* band.evaluate(moment) ?? [];
    yield* measure();
  }
  sheet.place(band);
  while (contents.overflows) {
    yield* frame.turnPage(moment);
    yield* measure();
    checkProgress(band);
    sheet.place(band);
  }
  yield* band.complete(moment) ?? [];
  sheet.isShortened = contents.height > 0;
  sheet.moveToColumn(0);
}
