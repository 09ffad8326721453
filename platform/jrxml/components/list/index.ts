import { compileCall } from '../../compile/compile-call.js';
import { compileContainer } from '../../compile/compile-container.js';
import type { CompileContext } from '../../compile/compile-context.js';
import type { List } from '../../design/index.js';
import { TemplateError } from '../../faults.js';
import { planBasics, type ElementPlan } from '../../fill/elements/element-filler.js';
import { ListFiller, type ListPlan } from './list-filler.js';

export async function compile(design: List, context: CompileContext): Promise<ElementPlan> {
  const dataset = context.subdataset(design.run);
  const plan: ListPlan = {
    ...planBasics(design, context),
    call: compileCall(design.run, context),
    dataset,
    item: await compileContainer(design.contents.children, context.withDataset(dataset)),
    itemsPerLine: itemsPerLine(design),
  };
  return { design, createFiller: (fill) => new ListFiller(plan, fill) };
}

function itemsPerLine({ printOrder, ignoreWidth, width, contents }: List): number {
  if (printOrder === 'Vertical') return 1;
  if (!contents.width) throw new TemplateError('the contents of a horizontal list need a width', contents);
  return ignoreWidth ? Infinity : Math.max(1, Math.floor(width / contents.width));
}
