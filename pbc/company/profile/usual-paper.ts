import type { PaperSize } from '../../../api/v1/index.js';

const LETTER_COUNTRIES = new Set('BZ CA CL CO CR GT MX NI PA PH PR SV US VE'.split(' '));

export function usualPaperIn(countryCode: string | null | undefined): PaperSize {
  return LETTER_COUNTRIES.has(countryCode ?? '') ? 'LETTER' : 'A4';
}
