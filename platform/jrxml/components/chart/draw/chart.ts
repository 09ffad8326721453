import type { Drawing } from '../../../print/drawing.js';
import type { Area } from '../../vector/paths.js';
import type { ChartData } from '../data/series.js';
import type { Chart, Heading, Side } from '../design.js';
import { Canvas, CENTRE, type Surroundings } from './canvas.js';
import { cartesianFigure } from './cartesian/figure.js';
import { centreOf, cut, inset, isUpright, type Figure, type FilledLayer } from './figure.js';
import { drawLegend } from './legend.js';
import { meterFigure } from './meter.js';
import { pieFigure } from './pie.js';
import { spiderFigure } from './spider.js';
import { thermometerFigure } from './thermometer.js';

const MARGIN = 2;
const HEADING_GAP = 3;
const HEADING_ANGLES = { Top: 0, Bottom: 0, Left: -90, Right: 90 };
const NO_DATA: ChartData = { categories: [], series: [] };

const FIGURES: Partial<Record<FilledLayer['type'], (canvas: Canvas, layer: FilledLayer) => Figure>> = {
  pie: pieFigure,
  pie3D: pieFigure,
  meter: meterFigure,
  thermometer: thermometerFigure,
  spider: spiderFigure,
};

/** `data` holds what each layer of the chart has gathered. */
export function drawChart(
  chart: Chart,
  data: readonly ChartData[],
  { width, height }: Pick<Area, 'width' | 'height'>,
  surroundings: Surroundings,
): Drawing {
  const canvas = new Canvas(surroundings);
  const layers = chart.layers.map((layer, index) => ({ ...layer, data: data[index] ?? NO_DATA }));
  const [first] = layers as [FilledLayer];
  const figure = FIGURES[first.type]?.(canvas, first) ?? cartesianFigure(canvas, chart, first, layers);

  let area = inset({ x: 0, y: 0, width, height }, MARGIN);
  area = drawHeading(canvas, chart.title, chart.titlePosition, area);
  area = drawHeading(canvas, chart.subtitle, chart.titlePosition, area);
  if (chart.legend) area = drawLegend(canvas, chart.legend, figure.legend, area);
  if (area.width > 0 && area.height > 0) figure.draw(area);
  return { kind: 'drawing', width, height, shapes: canvas.shapes };
}

function drawHeading(canvas: Canvas, heading: Heading, side: Side, area: Area): Area {
  const text = canvas.textOf(heading.expression);
  if (!text) return area;
  const caption = canvas.caption(text, heading.font, isUpright(side) ? area.height : area.width, 5);
  const { strip, rest } = cut(area, side, caption.height + HEADING_GAP);
  canvas.write(caption, centreOf(strip), CENTRE, HEADING_ANGLES[side]);
  return rest;
}
