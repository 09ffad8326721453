import type { CompileContext } from '../../compile/compile-context.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import { locationOf } from '../../compile/location.js';
import type { Image } from '../../design/index.js';
import { FillError } from '../../faults.js';
import type { Value } from '../../java/index.js';
import type { FillContext } from '../fill-context.js';
import type { Render } from '../render.js';
import { wait, type Task, type Work } from '../task.js';
import type { ElementPlan, Space } from './element-filler.js';
import { PictureFiller, type Painter, type Picture } from './picture.js';
import { planValued, type ValuedPlan } from './valued-filler.js';

const SHARE_TO_THE_LEFT = { Left: 0, Center: 0.5, Right: 1 };

const MISSING_ICON: Picture = {
  kind: 'drawing',
  width: 16,
  height: 16,
  shapes: [
    { kind: 'path', path: [['R', 0.5, 0.5, 15, 15]], fill: '#e8edf2', stroke: { color: '#74808c', width: 1 } },
    {
      kind: 'path',
      path: [
        ['M', 5, 5],
        ['L', 11, 11],
        ['M', 11, 5],
        ['L', 5, 11],
      ],
      stroke: { color: '#74808c', width: 1 },
    },
  ],
};

export function planImage(design: Image, context: CompileContext): ElementPlan {
  const plan = planValued(design, context, design, design, [design.expression]);
  const source = context.scope.compile(design.expression);
  return { design, createFiller: (fill) => new ImageFiller(plan, fill, new ImageSource(design, source, fill.render)) };
}

class ImageSource implements Painter {
  picture: Picture | undefined;
  private previous: Picture | undefined = undefined;
  /** What the picture was made from. */
  private value: Value | undefined = undefined;

  constructor(
    private readonly design: Image,
    private readonly formula: Formula,
    private readonly render: Render,
  ) {}

  evaluate(moment: Moment): Work {
    const value = this.formula(moment);
    this.previous = this.picture;
    if (value === this.value && this.picture) return undefined;
    this.value = value;
    return this.load(value);
  }

  isRepeating(): boolean {
    return this.picture === this.previous;
  }

  rewind(): void {
    this.picture = this.previous;
    this.value = undefined;
  }

  paint(): Picture | undefined {
    return this.picture;
  }

  private *load(value: Value): Task {
    const { design, render } = this;
    this.picture = undefined;
    try {
      const location = locationOf(value, design);
      if (location !== undefined) this.picture = yield* wait(render.pictures.find(location, design));
    } catch (error) {
      if (!(error instanceof FillError) || design.onError === 'Error') throw error;
      if (design.onError === 'Icon') this.picture = MISSING_ICON;
      render.faults.warn(
        'resource',
        `${error.reason}; ${this.picture ? 'an icon stands for the image' : 'the image is left blank'}`,
        design,
      );
    }
  }
}

class ImageFiller extends PictureFiller<Image> {
  private wasPutOff = false;

  constructor(
    plan: ValuedPlan<Image>,
    context: FillContext,
    private readonly source: ImageSource,
  ) {
    super(plan, context, source);
  }

  protected override evaluateValue(moment: Moment): Work {
    this.wasPutOff = false;
    return this.source.evaluate(moment);
  }

  protected override isValueRepeating(): boolean {
    return this.source.isRepeating();
  }

  override rewind(): void {
    super.rewind();
    this.source.rewind();
  }

  /** `RealHeight` and `RealSize` take the picture's own height, on the next page if need be, and only then shrink. */
  protected override measureValue(room: number, { canOverflow }: Space): void {
    const { picture } = this.source;
    const { scaleImage, box, horizontalImageAlignment } = this.appearance.style;
    this.width = this.design.width;
    this.indent = 0;
    if (!picture) this.isPrinting = !this.design.removeLineWhenBlank;
    if (!picture || (scaleImage !== 'RealHeight' && scaleImage !== 'RealSize')) return;

    const ends = box.topPadding + box.bottomPadding;
    const naturalHeight = Math.floor(picture.height * Math.min(1, this.design.width / picture.width));
    if (naturalHeight + ends > room && canOverflow && !this.wasPutOff) {
      this.wasPutOff = this.overflows = true;
      this.isPrinting = false;
      this.neededHeight = room;
      return;
    }
    const height = Math.min(naturalHeight, room - ends);
    this.neededHeight = Math.max(this.neededHeight, height + ends);
    if (scaleImage === 'RealSize') {
      const isShrunk = height < naturalHeight;
      this.width = Math.min(
        this.design.width,
        isShrunk ? Math.floor((picture.width * height) / picture.height) : picture.width,
      );
      this.indent = Math.trunc((this.design.width - this.width) * SHARE_TO_THE_LEFT[horizontalImageAlignment]);
    }
  }
}
