import type { TextField } from '../design/index.js';
import type { Style as DeclaredStyle } from '../design/style.js';
import type { PrintElement } from '../print/page.js';
import type { Style } from '../print/style.js';
import { ElementStyle, type Blend, type Blends } from '../style/element-style.js';
import type { StyleSheet } from '../style/style-sheet.js';
import type { Typesetter } from '../text/typesetter.js';
import { Placeholder } from './late/placeholder.js';

/** Where a nested report runs, and the name that its elements carry as their origin. */
interface Nesting {
  readonly styles: ReportStyles;
  readonly reportName: string;
}

/** A subreport's default style, followed by its ancestors, and the looks that it has given so far. */
interface ForeignDefault {
  readonly lineage: readonly DeclaredStyle[];
  readonly looks: WeakMap<ElementStyle, Style>;
}

/**
 * The styles of one run of one report. JasperReports keeps a report's styles and those of its subreports in one list,
 * where the first of a name stays. Templates were tuned to the pages that this gives, so it has the same effects here.
 */
export class ReportStyles implements Blends {
  /** The names of the subreports' styles. */
  private readonly foreignNames = new Set<string>();
  private readonly sheetsMet = new WeakSet<StyleSheet>();
  private blends: Map<string, Blend> | undefined = undefined;
  private foreignDefault: ForeignDefault | undefined = undefined;

  constructor(
    readonly sheet: StyleSheet,
    private readonly typesetter: Typesetter,
    private readonly nesting: Nesting | undefined,
  ) {
    nesting?.styles.takeIn(sheet);
  }

  /** If a subreport met a style of this name with these conditions holding first, its look is the one that counts. */
  first(blend: Blend): Blend {
    const known = this.blends?.get(blend.name);
    if (known) return known;
    (this.blends ??= new Map()).set(blend.name, blend);
    this.nesting?.styles.first(blend);
    return blend;
  }

  /** The report's own elements were measured under its own default style, but are drawn under a subreport's. */
  redraw(elements: readonly PrintElement[]): void {
    if (!this.foreignDefault) return;
    for (const element of elements) {
      if (element instanceof Placeholder) this.redraw(element.slot.content ?? []);
      else if (element.source.origin?.report === this.nesting?.reportName) this.restyle(element, this.foreignDefault);
      if (element.kind === 'frame') this.redraw(element.elements);
    }
  }

  /** The latest default style with a name that is new becomes the default of every report around its own. */
  private takeIn(sheet: StyleSheet): void {
    if (sheet === this.sheet || this.sheetsMet.has(sheet)) return;
    this.sheetsMet.add(sheet);
    const { defaultStyle, byName } = sheet;
    if (defaultStyle && !this.sheet.byName.has(defaultStyle.name) && !this.foreignNames.has(defaultStyle.name))
      this.foreignDefault = { lineage: sheet.lineage(defaultStyle), looks: new WeakMap() };
    for (const name of byName.keys()) this.foreignNames.add(name);
    this.nesting?.styles.takeIn(sheet);
  }

  private restyle(element: PrintElement, { lineage, looks }: ForeignDefault): void {
    const own = ElementStyle.behind(element.style);
    if (!own) return;
    const look = looks.get(own) ?? looks.set(own, own.baseUnder(lineage)).get(own)!;
    if (element.kind === 'text') {
      const block = this.typesetter.redraw(element, look, (own.node as Partial<TextField>).textAdjust ?? 'CutText');
      if (!block) return;
      element.block = block;
    }
    element.style = look;
  }
}
