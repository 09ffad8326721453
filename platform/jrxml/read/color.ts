import type { Color } from '../design/style.js';

const NAMED = new Map(
  Object.entries({
    black: '#000000',
    blue: '#0000ff',
    cyan: '#00ffff',
    darkgray: '#404040',
    gray: '#808080',
    green: '#00ff00',
    lightgray: '#c0c0c0',
    magenta: '#ff00ff',
    orange: '#ffc800',
    pink: '#ffafaf',
    red: '#ff0000',
    yellow: '#ffff00',
    white: '#ffffff',
  }),
);

const FUNCTIONAL = /^rgba?\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*(?:,\s*(\d*\.?\d+)\s*)?\)$/;

function fromInteger(value: number): Color {
  return `#${(value & 0xffffff).toString(16).padStart(6, '0')}`;
}

function fromChannels([, red, green, blue, alpha = '1']: RegExpExecArray): Color | undefined {
  const channels = [Number(red), Number(green), Number(blue), Math.round(Number(alpha) * 255)];
  if (channels.some((channel) => channel > 255)) return undefined;
  if (channels[3] === 255) channels.pop();
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** `#RRGGBB`, `rgb()`, `rgba()`, a decimal integer, or one of Java's colour names. */
export function parseColor(written: string): Color | undefined {
  const text = written.trim().toLowerCase();
  // The digits are one number, so `#FFF` is blue rather than white.
  if (/^#[0-9a-f]{1,8}$/.test(text)) return fromInteger(parseInt(text.slice(1), 16));
  if (/^-?\d{1,10}$/.test(text)) return fromInteger(Number(text));
  const functional = FUNCTIONAL.exec(text);
  return functional ? fromChannels(functional) : NAMED.get(text);
}
