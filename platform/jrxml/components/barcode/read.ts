import { TemplateError } from '../../faults.js';
import { readExpression } from '../../read/expression.js';
import type { XmlNode } from '../../read/xml-node.js';
import { CHECKSUM_MODES, SYMBOLOGIES, type Barcode, type Bounds, type Encoding, type Measures } from './design.js';

const MILLIMETRE = 72 / 25.4;
const ANY: Bounds = { least: 0, most: Infinity };

function linear(millimetres: number): Measures {
  return { moduleWidth: millimetres * MILLIMETRE, quietZone: 10 * millimetres * MILLIMETRE, verticalQuietZone: 0 };
}

const STANDARD_MEASURES: Record<(typeof SYMBOLOGIES)[number], Measures> = {
  Codabar: linear(0.21),
  Code128: linear(0.21),
  Code39: linear(0.19),
  EAN128: linear(0.21),
  EAN13: linear(0.33),
  EAN8: linear(0.33),
  Interleaved2Of5: linear(0.21),
  UPCA: linear(0.33),
  UPCE: linear(0.33),
  DataMatrix: { moduleWidth: 1, quietZone: 1, verticalQuietZone: 1 },
  PDF417: { moduleWidth: 1, quietZone: 2, verticalQuietZone: 2 },
  QRCode: { moduleWidth: 1, quietZone: 4, verticalQuietZone: 4 },
  POSTNET: { moduleWidth: 1.44, gap: 1.44, quietZone: 9, verticalQuietZone: 2.88, shortBarHeight: 3.6 },
  RoyalMailCustomer: {
    moduleWidth: 1.5,
    gap: 1.5,
    quietZone: 5.67,
    verticalQuietZone: 5.67,
    trackHeight: 3.54,
    ascenderHeight: 5.1,
  },
  USPSIntelligentMail: {
    moduleWidth: 1.44,
    gap: 1.8,
    quietZone: 9,
    verticalQuietZone: 2,
    trackHeight: 3.6,
    ascenderHeight: 3.6,
  },
};

const WITHOUT_TEXT = new Set(['POSTNET', 'RoyalMailCustomer', 'USPSIntelligentMail']);
const ORIENTATIONS = ['0', '90', '180', '270', 'up', 'left', 'down', 'right'];
const ROTATIONS = ['None', 'Left', 'UpsideDown', 'Right'];

const TALLEST_BAR = 50;
const USUAL_BAR_HEIGHTS = [
  [/128/, 18],
  [/EAN|UPC|Bookland/, 45],
] as const;

type BarbecueType = Pick<Encoding, 'symbology'> & Partial<Encoding> & { readonly quietModules?: number };

const CODABAR: BarbecueType = { symbology: 'Codabar', wideFactor: 2 };
const CODE_39: BarbecueType = { symbology: 'Code39', wideFactor: 2 };
const CODE_128: BarbecueType = { symbology: 'Code128', quietModules: 10 };
const UPC_A: BarbecueType = { symbology: 'UPCA', quietModules: 10, checksumMode: 'auto' };
const GS1_128: BarbecueType = { symbology: 'EAN128', quietModules: 10, checksumMode: 'auto' };

const BARBECUE_TYPES: Record<string, BarbecueType> = {
  '2of7': CODABAR,
  '3of9': CODE_39,
  Bookland: { ...UPC_A, symbology: 'Bookland' },
  Codabar: CODABAR,
  Code128: CODE_128,
  Code128A: CODE_128,
  Code128B: CODE_128,
  Code128C: { ...CODE_128, symbology: 'Code128C' },
  Code39: CODE_39,
  'Code39 (Extended)': { ...CODE_39, isExtended: true },
  EAN128: { ...GS1_128, identifier: '01' },
  EAN13: { ...UPC_A, symbology: 'EAN13' },
  GlobalTradeItemNumber: { ...GS1_128, identifier: '01' },
  Int2of5: { symbology: 'Interleaved2Of5' },
  Monarch: CODABAR,
  NW7: CODABAR,
  PDF417: { symbology: 'PDF417', quietModules: 2 },
  PostNet: { symbology: 'POSTNET' },
  RandomWeightUPCA: UPC_A,
  SCC14ShippingCode: { ...GS1_128, identifier: '01' },
  ShipmentIdentificationNumber: { ...GS1_128, identifier: '402' },
  SSCC18: { ...GS1_128, identifier: '00' },
  Std2of5: { symbology: 'Standard2Of5' },
  UCC128: GS1_128,
  UPCA: UPC_A,
  USD3: CODE_39,
  USD4: CODABAR,
  USPS: { ...GS1_128, identifier: '420' },
};

/** Reads a barcode4j or barbecue component in any syntax. */
export function readBarcode(node: XmlNode): Barcode {
  const kind = (node.word('kind') ?? node.tag).replace('barcode4j:', '');
  const settings = kind === 'barbecue' ? readBarbecue(node) : readBarcode4j(node, kind);
  return {
    ...node.source,
    ...settings,
    code: readExpression(node, 'codeExpression'),
    pattern: readExpression(node, 'patternExpression'),
    template: readExpression(node, 'templateExpression'),
    identifier: readExpression(node, 'applicationIdentifierExpression'),
  };
}

type Settings = Pick<Barcode, 'encoding' | 'measures' | 'textPosition' | 'quarterTurns'>;

function readBarcode4j(node: XmlNode, kind: string): Settings {
  const symbology = SYMBOLOGIES.find((name) => name === kind);
  if (!symbology) throw new TemplateError(`'${kind}' is not a barcode; there are ${SYMBOLOGIES.join(', ')}`, node);
  return {
    encoding: {
      symbology,
      checksumMode: node.choice(CHECKSUM_MODES, 'checksumMode') ?? 'auto',
      displayChecksum: node.boolean('displayChecksum'),
      displayStartStop: node.boolean('displayStartStop'),
      isExtended: node.boolean('extendedCharSetEnabled'),
      wideFactor: positive(node, 'wideFactor') ?? (symbology === 'Code39' ? 2.5 : 3),
      errorCorrectionLevel: node.choice([...(symbology === 'QRCode' ? 'LMQH' : '012345678')], 'errorCorrectionLevel'),
      version: node.integer('qrVersion'),
      shape: node.choice(['force-none', 'force-square', 'force-rectangle'] as const, 'shape'),
      columns: readBounds(node, 'Columns', 'SymbolWidth'),
      rows: readBounds(node, 'Rows', 'SymbolHeight'),
      widthToHeightRatio: positive(node, 'widthToHeightRatio'),
    },
    measures: readMeasures(node, STANDARD_MEASURES[symbology]),
    textPosition:
      node.choice(['none', 'bottom', 'top'] as const, 'textPosition') ??
      (WITHOUT_TEXT.has(symbology) ? 'none' : 'bottom'),
    quarterTurns: ORIENTATIONS.indexOf(node.choice(ORIENTATIONS, 'orientation') ?? 'up') % 4,
  };
}

function readMeasures(node: XmlNode, standard: Measures): Measures {
  const margin = node.number('margin');
  return {
    moduleWidth: positive(node, 'moduleWidth') ?? standard.moduleWidth,
    quietZone: Math.max(0, node.number('quietZone') ?? margin ?? standard.quietZone),
    verticalQuietZone: Math.max(0, node.number('verticalQuietZone') ?? margin ?? standard.verticalQuietZone),
    gap: positive(node, 'intercharGapWidth') ?? standard.gap,
    trackHeight: positive(node, 'trackHeight') ?? standard.trackHeight,
    ascenderHeight: positive(node, 'ascenderHeight') ?? standard.ascenderHeight,
    shortBarHeight: positive(node, 'shortBarHeight') ?? standard.shortBarHeight,
    baselinePosition: node.choice(['top', 'bottom'] as const, 'baselinePosition'),
  };
}

function readBarbecue(node: XmlNode): Settings {
  node.required('type');
  const type = node.choice(Object.keys(BARBECUE_TYPES), 'type');
  const { quietModules = 0, ...encoding } = BARBECUE_TYPES[type ?? ''] ?? CODE_128;
  const moduleWidth = positive(node, 'barWidth') ?? 2;
  const checksumMode = node.boolean('checksumRequired') ? 'add' : 'ignore';
  const barHeight = positive(node, 'barHeight');
  const usualHeight = USUAL_BAR_HEIGHTS.find(([symbologies]) => symbologies.test(encoding.symbology))?.[1];
  return {
    encoding: { checksumMode, wideFactor: 3, columns: ANY, rows: ANY, ...encoding },
    measures: {
      moduleWidth,
      quietZone: quietModules * moduleWidth,
      verticalQuietZone: 0,
      barHeight: { least: barHeight ?? usualHeight ?? TALLEST_BAR, most: barHeight ?? TALLEST_BAR },
    },
    textPosition: node.boolean('drawText') ? 'bottom' : 'none',
    quarterTurns: ROTATIONS.indexOf(node.choice(ROTATIONS, 'rotation') ?? 'None'),
  };
}

function readBounds(node: XmlNode, ...names: string[]): Bounds {
  return {
    least: positive(node, ...names.map((name) => `min${name}`)) ?? ANY.least,
    most: positive(node, ...names.map((name) => `max${name}`)) ?? ANY.most,
  };
}

/** Designers write 0 for a length that was never set. */
function positive(node: XmlNode, ...names: string[]): number | undefined {
  const value = node.number(...names);
  return value !== undefined && value > 0 ? value : undefined;
}
