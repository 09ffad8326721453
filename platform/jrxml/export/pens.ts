import type { Box, Pen } from '../print/style.js';

export const hasBorder = ({ topPen, leftPen, bottomPen, rightPen }: Box) =>
  topPen.width > 0 || leftPen.width > 0 || bottomPen.width > 0 || rightPen.width > 0;

export const isSamePen = (one: Pen, other: Pen) =>
  one.width === other.width && one.style === other.style && one.color === other.color;
