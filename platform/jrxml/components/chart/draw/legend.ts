import { polyline, rectangle, type Area } from '../../vector/paths.js';
import type { Legend } from '../design.js';
import { RULE_COLOR, type Canvas, type Caption } from './canvas.js';
import { centreOf, cut, isUpright, largest, type LegendEntry } from './figure.js';
import { marker, SQUARE } from './markers.js';

const PADDING = 2;
const KEY_WIDTH = 14;
const ENTRY_GAP = 5;
const MARGIN = 4;
/** The share of the chart that a legend may take; entries beyond it are counted, not listed. */
const LARGEST_SHARE = 0.5;

interface Cell {
  readonly entry?: LegendEntry;
  readonly caption: Caption;
  readonly width: number;
}

/** Draws the legend at its side of the area, and gives back what is left. */
export function drawLegend(canvas: Canvas, legend: Legend, entries: readonly LegendEntry[], area: Area): Area {
  if (entries.length === 0) return area;
  const rows = arrange(canvas, legend, entries, area);
  const rowHeight = rows[0]?.[0]?.caption.height ?? 0;
  const width = largest(rows.map(widthOf)) + 2 * PADDING;
  const height = rows.length * rowHeight + 2 * PADDING;
  const { strip, rest } = cut(area, legend.position, isUpright(legend.position) ? width : height);
  const [middleX, middleY] = centreOf(strip);
  const box = { x: middleX - width / 2, y: middleY - height / 2, width, height };
  canvas.fill(rectangle(box), legend.background, { color: RULE_COLOR, width: 0.5 });
  for (const [index, row] of rows.entries()) {
    const y = box.y + PADDING + (index + 0.5) * rowHeight;
    let x = box.x + PADDING;
    for (const cell of row) {
      if (cell.entry) drawKey(canvas, cell.entry, x + KEY_WIDTH / 2 - 1, y);
      canvas.write(cell.caption, [x + KEY_WIDTH, y], [0, 0.5]);
      x += cell.width;
    }
  }
  return cut(rest, legend.position, MARGIN).rest;
}

function arrange(canvas: Canvas, legend: Legend, entries: readonly LegendEntry[], area: Area): Cell[][] {
  const isColumn = isUpright(legend.position);
  const room = area.width * (isColumn ? LARGEST_SHARE : 1) - 2 * PADDING;
  const cellOf = (text: string, entry?: LegendEntry): Cell => {
    const caption = canvas.caption(text, legend.font, room - KEY_WIDTH - ENTRY_GAP, 1);
    return { entry, caption, width: KEY_WIDTH + caption.width + ENTRY_GAP };
  };
  const rows: Cell[][] = [];
  for (const [index, entry] of entries.entries()) {
    const cell = cellOf(entry.text, entry);
    const row = rows.at(-1);
    if (row && !isColumn && widthOf(row) + cell.width <= room) {
      row.push(cell);
    } else if (row && (rows.length + 1) * cell.caption.height > area.height * (isColumn ? 1 : LARGEST_SHARE)) {
      row[row.length - 1] = cellOf(`+${entries.length - index + 1}`);
      break;
    } else {
      rows.push([cell]);
    }
  }
  return rows;
}

function widthOf(row: readonly Cell[]): number {
  return row.reduce((sum, cell) => sum + cell.width, 0);
}

function drawKey(canvas: Canvas, entry: LegendEntry, x: number, y: number): void {
  if (entry.hasLine) {
    const line = polyline([
      [x - 5, y],
      [x + 5, y],
    ]);
    canvas.stroke(line, entry.color, 1.2);
  }
  if (entry.marker !== undefined) canvas.fill(marker(entry.marker, [x, y]), entry.color);
  else if (!entry.hasLine) canvas.fill(marker(SQUARE, [x, y], 3.8), entry.color, { color: RULE_COLOR, width: 0.3 });
}
