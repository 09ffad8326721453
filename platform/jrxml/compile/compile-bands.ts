import type { Band, Group, ReportDesign, Section } from '../design/index.js';
import { compileReturns, type ReturnPlan } from './compile-call.js';
import { compileContainer, type ContainerPlan } from './compile-container.js';
import type { CompileContext } from './compile-context.js';
import { usesVariables } from './compile-dataset.js';
import type { Formula } from './expression-scope.js';

export interface BandPlan {
  readonly design: Band;
  readonly printWhen: Formula | undefined;
  readonly container: ContainerPlan;
  /** The least room in which the band may start. */
  readonly startHeight: number;
  readonly returns: readonly ReturnPlan[];
}

export interface GroupBands<Item> {
  readonly design: Group;
  readonly header: readonly Item[];
  readonly footer: readonly Item[];
}

export const SINGLE_BANDS = [
  'background',
  'title',
  'pageHeader',
  'columnHeader',
  'columnFooter',
  'pageFooter',
  'lastPageFooter',
  'summary',
  'noData',
] as const;

export type Bands<Item> = { readonly [Name in (typeof SINGLE_BANDS)[number]]?: Item } & {
  readonly detail: readonly Item[];
  readonly groups: readonly GroupBands<Item>[];
};

export interface BandsPlan extends Bands<BandPlan> {
  /** Whether a detail band prints depends on variables, which must then be worked out before the row is counted. */
  readonly detailLooksAhead: boolean;
}

export async function compileBands(design: ReportDesign, context: CompileContext): Promise<BandsPlan> {
  const from = (band: string, group?: string) => context.withOrigin({ band, group, report: context.origin?.report });
  const single: { [Name in (typeof SINGLE_BANDS)[number]]?: BandPlan } = {};
  for (const name of SINGLE_BANDS) {
    const band = design[name];
    if (band) single[name] = await compileBand(band, from(name));
  }
  const groups: GroupBands<BandPlan>[] = [];
  for (const group of design.mainDataset.groups) {
    groups.push({
      design: group,
      header: await compileSection(group.header, from('groupHeader', group.name)),
      footer: await compileSection(group.footer, from('groupFooter', group.name)),
    });
  }
  return {
    ...single,
    groups,
    detail: await compileSection(design.detail, from('detail')),
    detailLooksAhead: design.detail.bands.some(({ printWhen }) => usesVariables(printWhen, context.scope)),
  };
}

async function compileSection({ bands }: Section, context: CompileContext): Promise<BandPlan[]> {
  const plans: BandPlan[] = [];
  for (const band of bands) plans.push(await compileBand(band, context));
  return plans;
}

async function compileBand(design: Band, context: CompileContext): Promise<BandPlan> {
  const container = await compileContainer(design.children, context);
  const bottoms =
    design.splitType === 'Immediate' ? container.elements.map(({ design }) => design.y + design.height) : [];
  return {
    design,
    printWhen: context.scope.optional(design.printWhen),
    container,
    startHeight: bottoms.reduce((least, bottom) => Math.min(least, bottom), design.height),
    returns: compileReturns(design.returnValues, context),
  };
}
