import type { ExpressionScope, Formula, Moment } from '../../compile/expression-scope.js';
import type { Hyperlink as HyperlinkDesign, Linked } from '../../design/index.js';
import { isNumber, toInt, toText } from '../../java/index.js';
import type { Anchor, Hyperlink, LinkTarget } from '../../print/link.js';

export interface LinksPlan {
  readonly link: ((moment: Moment) => Hyperlink | undefined) | undefined;
  readonly anchor: ((moment: Moment) => Anchor | undefined) | undefined;
}

export function planLinks(design: Linked | undefined, scope: ExpressionScope): LinksPlan {
  return {
    link: design?.hyperlink && planHyperlink(design.hyperlink, scope),
    anchor: design?.anchorName && planAnchor(design, scope),
  };
}

function planAnchor(design: Linked, scope: ExpressionScope): LinksPlan['anchor'] {
  const nameAt = scope.compile(design.anchorName);
  const levelAt = scope.compile(design.bookmarkLevelExpression);
  return (moment) => {
    const name = text(nameAt, moment);
    return name === undefined ? undefined : { name, bookmarkLevel: whole(levelAt, moment) ?? design.bookmarkLevel };
  };
}

function planHyperlink(design: HyperlinkDesign, scope: ExpressionScope): LinksPlan['link'] {
  const when = scope.optional(design.when);
  const reference = scope.compile(design.reference);
  const anchor = scope.compile(design.anchor);
  const page = scope.compile(design.page);
  const tooltip = scope.compile(design.tooltip);
  return (moment) => {
    if (when && when(moment) !== true) return undefined;
    const target = targetOf(design.type, text(reference, moment), text(anchor, moment), whole(page, moment));
    return target && { ...target, window: design.target, tooltip: text(tooltip, moment) };
  };
}

/** A link that lacks a part which its type needs leads nowhere. */
function targetOf(type: string, reference?: string, anchor?: string, page?: number): LinkTarget | undefined {
  if (type === 'LocalAnchor' && anchor) return { type, anchor };
  if (type === 'LocalPage' && page) return { type, page };
  if (type === 'Reference' && reference) return { type, reference };
  if (type === 'RemoteAnchor' && reference && anchor) return { type, reference, anchor };
  if (type === 'RemotePage' && reference && page) return { type, reference, page };
  return undefined;
}

function text(formula: Formula, moment: Moment): string | undefined {
  const value = formula(moment);
  return value === null ? undefined : toText(value, moment.environment);
}

function whole(formula: Formula, moment: Moment): number | undefined {
  const value = formula(moment);
  return isNumber(value) ? toInt(value) : undefined;
}
