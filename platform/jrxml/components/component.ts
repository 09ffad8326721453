import type { CompileContext } from '../compile/compile-context.js';
import type { Element } from '../design/index.js';
import type { ElementPlan } from '../fill/elements/element-filler.js';

/** The `index.ts` of a component's folder. It is loaded only when a template has such an element. */
export interface Component<Design extends Element> {
  compile(element: Design, context: CompileContext): ElementPlan | Promise<ElementPlan>;
}
