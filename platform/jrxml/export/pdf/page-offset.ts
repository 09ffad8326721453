import type { PrintDocument } from '../../print/page.js';

/** How far a page's content is moved right and down, to leave room for a binding. Pages count from 1. */
export function pageOffset({ properties }: PrintDocument, pageNumber: number): { x: number; y: number } {
  const side = pageNumber % 2 === 1 ? 'odd' : 'even';
  const along = (axis: string) =>
    Number.parseInt(properties[`net.sf.jasperreports.export.pdf.${side}.page.offset.${axis}`] ?? '', 10) || 0;
  return { x: along('x'), y: along('y') };
}
