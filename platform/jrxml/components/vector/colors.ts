import type { Color } from '../../print/style.js';

function hex(channel: number): string {
  return Math.round(Math.min(255, Math.max(0, channel)))
    .toString(16)
    .padStart(2, '0');
}

/** Multiplies the colour's own opacity by a share from 0 to 1. */
export function faded(color: Color, opacity: number): Color {
  const alpha = hex(parseInt(color.slice(7) || 'ff', 16) * opacity);
  return color.slice(0, 7) + (alpha === 'ff' ? '' : alpha);
}

/** Darker for a factor below 1. */
export function shaded(color: Color, factor: number): Color {
  const channels = [1, 3, 5].map((start) => hex(parseInt(color.slice(start, start + 2), 16) * factor));
  return `#${channels.join('')}${color.slice(7)}`;
}
