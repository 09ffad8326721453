import type { Component } from '../components/component.js';
import { COMPONENTS, type ComponentKind } from '../components/registry.js';
import type { Element } from '../design/index.js';
import { ReportError } from '../faults.js';
import { planBreak } from '../fill/elements/break.js';
import type { ElementPlan } from '../fill/elements/element-filler.js';
import { planFrame } from '../fill/elements/frame.js';
import { planImage } from '../fill/elements/image.js';
import { planBlank, planShape } from '../fill/elements/shape.js';
import { planStaticText } from '../fill/elements/static-text.js';
import { planSubreport } from '../fill/elements/subreport.js';
import { planTextField } from '../fill/elements/text-field.js';
import type { CompileContext } from './compile-context.js';

export async function compileElement(design: Element, context: CompileContext): Promise<ElementPlan> {
  try {
    return await planElement(design, context);
  } catch (error) {
    if (!(error instanceof ReportError)) throw error;
    context.faults.fail(error);
    return planBlank(design, context);
  }
}

function planElement(design: Element, context: CompileContext): ElementPlan | Promise<ElementPlan> {
  switch (design.kind) {
    case 'textField':
      return planTextField(design, context);
    case 'staticText':
      return planStaticText(design, context);
    case 'line':
    case 'rectangle':
    case 'ellipse':
      return planShape(design, context);
    case 'image':
      return planImage(design, context);
    case 'frame':
      return planFrame(design, context);
    case 'break':
      return planBreak(design, context);
    case 'subreport':
      return planSubreport(design, context);
    case 'unsupported':
      return planBlank(design, context);
    default:
      return planComponent(design, context);
  }
}

async function planComponent(design: Element & { kind: ComponentKind }, context: CompileContext): Promise<ElementPlan> {
  const component: Component<Element> = await COMPONENTS[design.kind]();
  return component.compile(design, context);
}
