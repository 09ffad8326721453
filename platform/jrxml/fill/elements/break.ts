import type { CompileContext } from '../../compile/compile-context.js';
import type { Break } from '../../design/index.js';
import type { FillContext } from '../fill-context.js';
import type { Work } from '../task.js';
import { ElementFiller, planBasics, type Basics, type ElementPlan, type Space } from './element-filler.js';

const WITHOUT_PAGINATION = 'net.sf.jasperreports.page.break.no.pagination';

export function planBreak(design: Break, context: CompileContext): ElementPlan {
  const basics = planBasics(design, context);
  const alwaysApplies = design.type === 'Page' && context.property(WITHOUT_PAGINATION, design) === 'apply';
  return { design, createFiller: (fill) => new BreakFiller(basics, fill, alwaysApplies || !fill.ignoresPagination) };
}

/** Breaks by taking all the room that is left, which pushes whatever is below it to the next column or page. */
class BreakFiller extends ElementFiller<Break> {
  constructor(
    basics: Basics<Break>,
    context: FillContext,
    private readonly applies: boolean,
  ) {
    super(basics, context);
  }

  override measure(space: Space): Work {
    super.measure(space);
    // A break that is past the end of the page has nothing left to do.
    this.overflows = false;
    return undefined;
  }

  protected override measureContent(room: number): Work {
    const { band } = this.context;
    const isAtTop = !band.hasContent && (this.design.type === 'Page' ? band.isAtPageTop : band.isAtColumnTop);
    if (!this.applies || isAtTop) return undefined;
    this.neededHeight = room;
    band.wantsNewPage ||= this.design.type === 'Page';
    return undefined;
  }

  print(): void {}
}
