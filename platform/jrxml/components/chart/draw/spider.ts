import { faded } from '../../vector/colors.js';
import { circleAt, pointOn, polygon, polyline, radians, rectangle } from '../../vector/paths.js';
import type { ChartData } from '../data/series.js';
import { RULE_COLOR, type Canvas } from './canvas.js';
import { centreOf, largest, seriesColor, type Figure, type FilledLayer } from './figure.js';
import { CIRCLE, marker } from './markers.js';

const LABEL_GAP = 4;
const WEB_OPACITY = 0.1;

interface Webs {
  readonly spokes: readonly string[];
  readonly webs: readonly { readonly name: string; readonly values: readonly number[] }[];
}

export function spiderFigure(canvas: Canvas, { plot, data }: FilledLayer): Figure {
  const { spider } = plot;
  const { spokes, webs } = spider.isByColumn ? websByCategory(data) : websBySeries(data);
  const greatest = canvas.numberOf(spider.maxValue) || largest(webs.flatMap((web) => web.values)) || 1;
  const angleOf = (spoke: number) => -spider.startAngle + ((spider.isClockwise ? 360 : -360) * spoke) / spokes.length;
  return {
    legend: webs.map(({ name }, index) => ({ text: name, color: seriesColor(plot, index), marker: CIRCLE })),
    draw(area) {
      canvas.fill(rectangle(area), plot.backcolor);
      const centre = centreOf(area);
      const captions = spokes.map((name) => canvas.caption(name, spider.labelFont, area.width / 4));
      const roomAcross = area.width / 2 - largest(captions.map(({ width }) => width));
      const roomDown = area.height / 2 - largest(captions.map(({ height }) => height));
      const radius = Math.max(1, Math.min(roomAcross, roomDown) - LABEL_GAP);
      const reach = (spoke: number, length: number) => pointOn(circleAt(centre, length), angleOf(spoke));

      for (const [spoke, caption] of captions.entries()) {
        const angle = radians(angleOf(spoke));
        canvas.stroke(polyline([centre, reach(spoke, radius)]), spider.lineColor ?? RULE_COLOR, spider.lineWidth);
        canvas.write(caption, reach(spoke, radius + LABEL_GAP), [0.5 - Math.cos(angle) / 2, 0.5 - Math.sin(angle) / 2]);
      }
      for (const [index, { values }] of webs.entries()) {
        const color = seriesColor(plot, index);
        const points = values.map((value, spoke) => reach(spoke, (radius * Math.max(0, value)) / greatest));
        canvas.fill(polygon(points), spider.isFilled ? faded(color, WEB_OPACITY) : undefined, { color, width: 1 });
        canvas.fill(
          points.flatMap((point) => marker(CIRCLE, point, 1.5)),
          color,
        );
      }
    },
  };
}

function websBySeries({ categories, series }: ChartData): Webs {
  const webs = series.map(({ name, items }) => {
    const byCategory = new Map(items.map(({ at, value }) => [at, value]));
    return { name, values: categories.map((category) => byCategory.get(category) ?? 0) };
  });
  return { spokes: categories, webs };
}

function websByCategory(data: ChartData): Webs {
  const { spokes, webs } = websBySeries(data);
  return {
    spokes: webs.map(({ name }) => name),
    webs: spokes.map((name, index) => ({ name, values: webs.map(({ values }) => values[index] ?? 0) })),
  };
}
