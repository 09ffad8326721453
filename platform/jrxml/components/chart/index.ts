import type { CompileContext } from '../../compile/compile-context.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { Expression, RawComponent } from '../../design/index.js';
import { planGathering, type Gather, type GatheringPlan } from '../../fill/dataset/gathering.js';
import type { ElementPlan } from '../../fill/elements/element-filler.js';
import { planPicture, type Painter } from '../../fill/elements/picture.js';
import type { FillContext } from '../../fill/fill-context.js';
import type { Task } from '../../fill/task.js';
import type { Drawing } from '../../print/drawing.js';
import type { Style } from '../../print/style.js';
import { readEvaluation } from '../../read/element-base.js';
import { readLinks } from '../../read/hyperlink.js';
import { SeriesCollector, type ChartData, type Sample } from './data/series.js';
import type { Chart, ChartDataset, Layer, Role, SeriesDesign } from './design.js';
import type { Surroundings } from './draw/canvas.js';
import { drawChart } from './draw/chart.js';
import { readChart, settingsOf } from './read/chart.js';
import { warnOfUnknown } from './read/unknown.js';

interface DatasetPlan {
  readonly dataset: ChartDataset;
  readonly gathering: GatheringPlan;
  readonly series: readonly { readonly design: SeriesDesign; readonly formulas: readonly [Role, Formula][] }[];
}

interface ChartPlan {
  readonly chart: Chart;
  readonly datasets: readonly DatasetPlan[];
  readonly settings: readonly [Expression, Formula][];
}

export function compile(element: RawComponent, context: CompileContext): ElementPlan {
  const { node } = element;
  const chart = readChart(node);
  const expressions = [chart.title.expression, chart.subtitle.expression, ...chart.layers.flatMap(settingsIn)];
  const plan: ChartPlan = {
    chart,
    datasets: chart.layers.map(({ dataset }) => planDataset(dataset, context)),
    settings: expressions.flatMap((expression) =>
      expression ? [[expression, context.scope.compile(expression)]] : [],
    ),
  };
  // The spider chart has its evaluation time on the component, and not with its other settings.
  const evaluation = readEvaluation(node.child('chart') ?? node);
  const links = readLinks(settingsOf(node));
  warnOfUnknown(node);
  return planPicture(element, context, {
    ...evaluation,
    links,
    expressions,
    createPainter: (fill) => new ChartPainter(plan, fill),
  });
}

/** The expressions that are evaluated once with the chart, rather than for each row. */
function settingsIn({ plot: { axes, gauge, spider }, dataset }: Layer): (Expression | undefined)[] {
  const ranges = [axes.domain, axes.range, gauge, ...gauge.intervals].flatMap(({ range }) => [range.low, range.high]);
  const titles = [axes.domain.title.expression, axes.range.title.expression];
  return [...ranges, ...titles, spider.maxValue, dataset.otherKey, dataset.otherLabel];
}

function planDataset(dataset: ChartDataset, context: CompileContext): DatasetPlan {
  const gathering = planGathering(dataset.gathering, context);
  const series = dataset.series.map((design) => ({
    design,
    formulas: design.expressions.map(([role, expression]): [Role, Formula] => [
      role,
      gathering.scope.compile(expression),
    ]),
  }));
  return { dataset, gathering, series };
}

class ChartPainter implements Painter {
  private readonly sources: readonly { readonly collector: SeriesCollector; readonly gather: Gather }[];
  private evaluated: (Omit<Surroundings, 'style' | 'typesetter'> & { data: ChartData[] }) | undefined;

  constructor(
    private readonly plan: ChartPlan,
    private readonly fill: FillContext,
  ) {
    this.sources = plan.datasets.map((dataset) => startGathering(dataset, fill));
  }

  *evaluate(moment: Moment): Task {
    for (const { gather } of this.sources) yield* gather(moment) ?? [];
    const { locale, timeZone } = moment.environment;
    this.evaluated = {
      locale,
      timeZone,
      data: this.sources.map(({ collector }) => collector.data),
      values: new Map(this.plan.settings.map(([expression, formula]) => [expression, formula(moment)])),
    };
  }

  paint(width: number, height: number, style: Style): Drawing | undefined {
    if (!this.evaluated || width <= 0 || height <= 0) return undefined;
    const { data, ...known } = this.evaluated;
    return drawChart(
      this.plan.chart,
      data,
      { width, height },
      { ...known, style, typesetter: this.fill.render.typesetter },
    );
  }
}

function startGathering({ dataset, gathering, series }: DatasetPlan, fill: FillContext) {
  const collector = new SeriesCollector(dataset, fill.render.faults);
  const read = (moment: Moment) =>
    series.map(({ design, formulas }): Sample => ({
      design,
      region: moment.environment,
      values: new Map(formulas.map(([role, formula]) => [role, formula(moment)])),
    }));
  const add = (samples: readonly Sample[]) => samples.forEach((sample) => collector.add(sample));
  return { collector, gather: gathering.start({ read, add, reset: () => collector.clear() }, fill) };
}
