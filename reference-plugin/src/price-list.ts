import type { Plate } from './plates.js';

/** Quantities and prices are decimal strings: the template multiplies and adds them as BigDecimal. */
export type PriceLine = { description: string; note: string; quantity: string; unit: string; unitPrice: string };

export const TAX_PERCENT = '19';

const PRICE_LIST = [
  { description: 'Prepress', note: 'File check, trapping and imposition', unit: 'job', unitPrice: '35.00' },
  { description: 'Offset plate', note: 'Grained aluminium, 0.3 mm', unit: 'm²', unitPrice: '48.00' },
  { description: 'Imaging', note: 'Thermal laser at 2,400 dpi, developed and gummed', unit: 'm²', unitPrice: '22.50' },
  { description: 'Contract proof', note: 'Colour-matched, for your approval', unit: 'job', unitPrice: '18.00' },
] as const;

export function priceLines(plate: Plate): PriceLine[] {
  return PRICE_LIST.map((line) => ({ ...line, quantity: line.unit === 'm²' ? squareMetres(plate) : '1' }));
}

/** Rounded up to a thousandth, so that the quantity printed is the one charged. */
function squareMetres({ widthMm, heightMm }: Plate): string {
  const thousandths = String(Math.ceil((widthMm * heightMm) / 1000)).padStart(4, '0');
  return `${thousandths.slice(0, -3)}.${thousandths.slice(-3)}`;
}
