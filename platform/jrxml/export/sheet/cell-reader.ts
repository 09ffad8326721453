import type { PrintElement, PrintImage, PrintText, Region } from '../../print/page.js';
import type { Area } from '../grid/grid.js';
import type { PictureStore } from '../pictures/picture-store.js';
import { placePicture } from '../pictures/place-picture.js';
import { SHEET_LIMITS } from './cell-limits.js';
import type { CellPaint, CellStyles } from './cell-styles.js';
import type { CellOptions, ElementOptions } from './element-options.js';
import { looksLikeFormula } from './formula-guard.js';
import { shownStyledText, shownText } from './shown-text.js';
import { ValueTyper } from './type-value.js';
import type { CellContent, CellExtras, SheetPicture } from './workbook.js';

const isText = (element: PrintElement): element is PrintText => element.kind === 'text';

/** Makes the content of cells from the elements of one report. */
export class CellReader {
  private readonly regions = new WeakMap<Region, { readonly typer: ValueTyper; readonly locale: string }>();

  constructor(
    readonly options: ElementOptions,
    private readonly styles: CellStyles,
    private readonly pictures: PictureStore<string>,
    private readonly warn: (message: string) => void,
  ) {}

  /** `elements` are those that share the cell: as a rule one, and more where texts cover each other. */
  contentOf(paint: CellPaint, elements: readonly PrintElement[]): CellContent {
    const first = elements[0];
    if (elements.length === 1 && isText(first!)) return this.textContent(paint, first);
    const texts = elements.filter(isText);
    const shown = texts.filter((element) => this.textOf(element) !== '');
    if (shown.length > 1) return this.plainContent(paint, shown[0]!, shown.map((each) => this.textOf(each)).join(' '));
    if (texts.length > 0) return this.textContent(paint, shown[0] ?? texts[0]!);
    const style = this.styles.indexOf(paint, first ? this.options.of(first.source) : this.options.usual);
    return { style, type: 'text', text: '', value: '', extras: undefined };
  }

  /** Its `y` counts from the top of the area. */
  pictureOf(
    { picture, style, link, source }: PrintImage,
    { left, top, right, bottom }: Area,
  ): SheetPicture | undefined {
    const { leftPadding, topPadding, rightPadding, bottomPadding } = style.box;
    const inside = {
      x: left + leftPadding,
      y: topPadding,
      width: right - left - leftPadding - rightPadding,
      height: bottom - top - topPadding - bottomPadding,
    };
    const placed = picture && placePicture(picture, style, inside);
    const path = placed && this.pictures.add(placed);
    if (!placed || !path) return undefined;
    const { x, y, width, height } = placed;
    return { path, x, y, width, height, link: this.options.of(source).ignoresLink ? undefined : link };
  }

  private textOf(element: PrintText): string {
    return shownText(element, this.options.of(element.source));
  }

  private textContent(paint: CellPaint, element: PrintText): CellContent {
    const options = this.options.of(element.source);
    const text = shownText(element, options);
    const region = this.regionOf(element);
    const typed = options.isTyped && text !== '' ? region.typer.type(element, options.formatCode) : undefined;
    if (!typed) return this.plainContent(paint, element, text);
    // Java prints a number without a pattern the same way everywhere.
    const locale = typed.type === 'number' && !element.pattern ? 'en-US' : (typed.locale ?? region.locale);
    const styleOf = (code: string | undefined) =>
      this.styles.indexOf(paint, options, { element, code, locale, isQuoted: false });
    const extras = extrasOf(element, options);
    // Templates give a formula's field a zero for want of its result, and LibreOffice would go on showing that.
    if (options.formula && typed.type === 'number' && Number(typed.value) === 0) {
      // Nor does that zero say how many decimals the result has.
      const style = styleOf(element.pattern ? typed.code : options.formatCode);
      return { style, type: 'text', text: '', value: '', extras };
    }
    const code = typed.closerCode && this.styles.admits(typed.closerCode) ? typed.closerCode : typed.code;
    return { style: styleOf(code), type: typed.type, text, value: typed.value, extras };
  }

  private plainContent(paint: CellPaint, element: PrintText, whole: string): CellContent {
    const options = this.options.of(element.source);
    const text = this.withinLimit(whole);
    const isQuoted = options.formula === undefined && looksLikeFormula(text);
    const code = options.formula === undefined ? undefined : options.formatCode;
    const style = this.styles.indexOf(paint, options, { element, code, locale: '', isQuoted });
    const extras = extrasOf(element, options);
    const rich = element.style.markup === 'none' ? undefined : this.richText(element, text, options);
    return { style, type: 'text', text, value: '', extras: rich ? { ...rich, ...extras } : extras };
  }

  private richText(element: PrintText, cellText: string, options: CellOptions): CellExtras | undefined {
    const { text, spans } = shownStyledText(element, options);
    if (text !== cellText || text === '' || options.look.ignoresFont) return undefined;
    const runs = spans.map(({ end, format }, index) => {
      const link = (options.ignoresLink ? undefined : format.link) ?? null;
      return [text.slice(spans[index - 1]?.end ?? 0, end), this.styles.fontIndexOf(format, options), link] as const;
    });
    // LibreOffice never wraps a cell that is a link.
    const isOneLine = element.block.runs[0]?.baseline === element.block.runs.at(-1)?.baseline;
    return { runs, linkOfRuns: isOneLine ? (runs.find(([, , link]) => link)?.[2] ?? undefined) : undefined };
  }

  private withinLimit(text: string): string {
    const { cellLength } = SHEET_LIMITS;
    if (text.length <= cellLength) return text;
    this.warn(`a cell holds ${cellLength} characters; the text '${text.slice(0, 20)}…' is cut there`);
    return text.slice(0, cellLength);
  }

  private regionOf({ region = this.options.report }: PrintText) {
    if (!this.regions.has(region)) {
      const typer = new ValueTyper(region, this.options.ofReport);
      this.regions.set(region, { typer, locale: region.locale.toLanguageTag() });
    }
    return this.regions.get(region)!;
  }
}

function extrasOf({ link }: PrintText, { formula, ignoresLink }: CellOptions): CellExtras | undefined {
  if (link && !ignoresLink) return { formula, link };
  return formula === undefined ? undefined : { formula };
}
