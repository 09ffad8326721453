import type { CompileContext } from '../../compile/compile-context.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { RawComponent } from '../../design/index.js';
import {
  ElementFiller,
  planBasics,
  type Basics,
  type ElementPlan,
  type Space,
} from '../../fill/elements/element-filler.js';
import type { FillContext } from '../../fill/fill-context.js';
import type { PrintElement } from '../../print/page.js';
import { buildIconFont, ICON_FONT_NAME } from './icon-font.js';
import { Part, planPart, type PartPlan } from './part.js';
import { readIconLabel, type IconLabel } from './read.js';

/** The label's box is this much wider than its text. */
const LABEL_SLACK = 3;
const ICON_FONT = buildIconFont();

interface IconLabelPlan extends Basics<RawComponent> {
  readonly settings: IconLabel;
  readonly label: PartPlan;
  readonly icon: PartPlan;
}

export async function compile(element: RawComponent, context: CompileContext): Promise<ElementPlan> {
  const settings = readIconLabel(element.node);
  await context.report.library.fonts.addFile(`${ICON_FONT_NAME}.ttf`, ICON_FONT);
  const plan: IconLabelPlan = {
    ...planBasics(element, context),
    settings,
    label: planPart(settings.label, context),
    icon: planPart(settings.icon, context),
  };
  return { design: element, createFiller: (fill) => new IconLabelFiller(plan, fill) };
}

/** A frame with two texts side by side. The icon takes the width that it needs, and the label may have the rest. */
class IconLabelFiller extends ElementFiller<RawComponent> {
  private readonly settings: IconLabel;
  private readonly label: Part;
  private readonly icon: Part;

  constructor(plan: IconLabelPlan, fill: FillContext) {
    super(plan, fill);
    this.settings = plan.settings;
    this.label = new Part(plan.label, fill);
    this.icon = new Part(plan.icon, fill);
  }

  print(into: PrintElement[], x: number, y: number): void {
    const { icon, label, height } = this;
    const { style, source } = this.appearance;
    const { isIconFirst, fillsWidth, fillsHeight, across, down } = this.settings;
    const iconRoom = this.iconRoom();
    const labelWidth = fillsWidth ? this.innerWidth() - iconRoom : label.width;
    const left = Math.trunc((this.innerWidth() - iconRoom - labelWidth) * across);
    const innerHeight = height - this.verticalPadding();
    const textHeight = fillsHeight ? innerHeight : Math.min(innerHeight, this.textHeight());
    const top = Math.trunc((innerHeight - textHeight) * down);
    const elements = [
      ...label.print(isIconFirst ? left + iconRoom : left, top, labelWidth, textHeight),
      ...icon.print(isIconFirst ? left : left + labelWidth + iconRoom - icon.width, top, icon.width, textHeight),
    ];
    into.push({ kind: 'frame', x, y, width: this.design.width, height, style, source, elements });
  }

  override isRepeating(): boolean {
    return false;
  }

  protected override evaluateContent(moment: Moment): undefined {
    this.label.evaluate(moment);
    this.icon.evaluate(moment);
    this.restartContent();
  }

  protected override restartContent(): void {
    this.label.restart();
    this.icon.restart();
  }

  protected override measureContent(room: number, { canOverflow }: Space): undefined {
    const { icon, label } = this;
    const height = room - this.verticalPadding();
    icon.measure(this.innerWidth(), height, 0);
    label.measure(this.innerWidth() - this.iconRoom(), height, LABEL_SLACK);
    this.continueLater(canOverflow && (icon.goesOn || label.goesOn));
    this.isStuck = this.overflows && [icon, label].every((part) => !part.goesOn || part.layout?.text === '');
    const needed = Math.max(this.neededHeight, this.textHeight() + this.verticalPadding());
    this.neededHeight = this.overflows ? room : Math.min(room, needed);
  }

  /** The icon with the gap beside it, which is half its font size. */
  private iconRoom(): number {
    const { width, appearance } = this.icon;
    return width > 0 ? width + Math.trunc(appearance.style.fontSize / 2) : 0;
  }

  private textHeight(): number {
    return Math.max(this.icon.layout?.height ?? 0, this.label.layout?.height ?? 0);
  }

  private innerWidth(): number {
    const { leftPadding, rightPadding } = this.appearance.style.box;
    return this.design.width - leftPadding - rightPadding;
  }

  private verticalPadding(): number {
    const { topPadding, bottomPadding } = this.appearance.style.box;
    return topPadding + bottomPadding;
  }
}
