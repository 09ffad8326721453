import type { Expression, Source } from '../../design/index.js';

export const SYMBOLOGIES = [
  'Codabar',
  'Code128',
  'Code39',
  'DataMatrix',
  'EAN128',
  'EAN13',
  'EAN8',
  'Interleaved2Of5',
  'PDF417',
  'POSTNET',
  'QRCode',
  'RoyalMailCustomer',
  'UPCA',
  'UPCE',
  'USPSIntelligentMail',
] as const;

/** The last three exist only as types of the barbecue component. */
export type Symbology = (typeof SYMBOLOGIES)[number] | 'Standard2Of5' | 'Bookland' | 'Code128C';

export const CHECKSUM_MODES = ['auto', 'add', 'check', 'ignore'] as const;

export interface Bounds {
  readonly least: number;
  readonly most: number;
}

/** What decides the pattern of bars or cells. */
export interface Encoding {
  readonly symbology: Symbology;
  readonly checksumMode: (typeof CHECKSUM_MODES)[number];
  readonly displayChecksum?: boolean;
  readonly displayStartStop?: boolean;
  readonly isExtended?: boolean;
  /** Wide bars, in modules. */
  readonly wideFactor: number;
  /** The GS1 application identifier that the type itself puts before the code. */
  readonly identifier?: string;
  readonly errorCorrectionLevel?: string;
  readonly version?: number;
  readonly shape?: 'force-none' | 'force-square' | 'force-rectangle';
  readonly columns: Bounds;
  readonly rows: Bounds;
  readonly widthToHeightRatio?: number;
}

/** Lengths in points, before the whole is scaled to fit the element. */
export interface Measures {
  readonly moduleWidth: number;
  readonly quietZone: number;
  readonly verticalQuietZone: number;
  /** Between the characters of Code 39, and between the bars of a postal code. */
  readonly gap?: number;
  /** Without it, the bars and the text together are as high as the element. With it, the least height sets the scale. */
  readonly barHeight?: Bounds;
  readonly trackHeight?: number;
  readonly ascenderHeight?: number;
  readonly shortBarHeight?: number;
  readonly baselinePosition?: 'top' | 'bottom';
}

export interface Barcode extends Source {
  readonly encoding: Encoding;
  readonly measures: Measures;
  readonly textPosition: 'none' | 'bottom' | 'top';
  /** Counter-clockwise. */
  readonly quarterTurns: number;
  readonly code?: Expression;
  readonly pattern?: Expression;
  readonly template?: Expression;
  readonly identifier?: Expression;
}

/** The evaluated expressions of a barcode. */
export interface Message {
  readonly code: string;
  readonly pattern?: string;
  readonly template?: string;
  readonly identifier?: string;
}
