import { SINGLE_BANDS, type BandPlan, type Bands } from '../../compile/compile-bands.js';
import type { ReportPlan } from '../../compile/compile-report.js';
import type { ReportDesign } from '../../design/index.js';
import { BandFiller } from '../bands/band-filler.js';
import type { DatasetCursor } from '../dataset/dataset-cursor.js';
import { Agenda } from '../late/agenda.js';
import type { Render } from '../render.js';
import type { ReportStyles } from '../report-styles.js';
import { Keeps } from './keeps.js';
import { ENDLESS, type FilledPage, type PageHost } from './page-host.js';
import { Sheet } from './sheet.js';

/** The parts of one run of one report, as the steps of its page flow share them. */
export class Run {
  readonly design: ReportDesign;
  readonly agenda = new Agenda();
  readonly sheet: Sheet;
  readonly keeps: Keeps;
  readonly bands: Bands<BandFiller>;
  /** Rows go across the columns rather than down them. */
  readonly isAcross: boolean;
  readonly ignoresPagination: boolean;
  private readonly everyBand: BandFiller[] = [];

  constructor(
    readonly plan: ReportPlan,
    readonly dataset: DatasetCursor,
    readonly render: Render,
    readonly host: PageHost,
    private readonly styles: ReportStyles,
  ) {
    const { design, bands } = plan;
    this.design = design;
    this.sheet = new Sheet(design, host);
    this.keeps = new Keeps(design.mainDataset.groups, this.sheet);
    this.isAcross = design.printOrder === 'Horizontal';
    this.ignoresPagination = host.parent?.ignoresPagination ?? host.height === ENDLESS;

    const depth = host.parent ? host.parent.depth + 1 : 0;
    const context = { render, dataset, styles, agenda: this.agenda, ignoresPagination: this.ignoresPagination, depth };
    const fillerOf = (band: BandPlan) => {
      const filler = new BandFiller(band, context);
      this.everyBand.push(filler);
      return filler;
    };
    this.bands = {
      ...Object.fromEntries(SINGLE_BANDS.map((name) => [name, bands[name] && fillerOf(bands[name])])),
      detail: bands.detail.map(fillerOf),
      groups: bands.groups.map(({ design, header, footer }) => ({
        design,
        header: header.map(fillerOf),
        footer: footer.map(fillerOf),
      })),
    };
  }

  endPage(): FilledPage {
    const page = this.sheet.end();
    this.styles.redraw(page.elements);
    return page;
  }

  announceColumn(): void {
    for (const { state } of this.everyBand) state.isFirstInColumn = true;
  }

  announceGroup(name: string): void {
    for (const { state } of this.everyBand) state.newGroups.add(name);
  }
}
