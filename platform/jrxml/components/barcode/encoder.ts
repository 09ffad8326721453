import bwip from 'bwip-js';

/** The message cannot be written in the symbology. */
export class BarcodeError extends Error {}

/** What the library's encoders give; each fills in either the bars or the cells. */
export interface Encoded {
  /** Widths of bars and spaces in turn, in modules. */
  readonly sbs: number[];
  /** Each bar's height, and how far its foot is raised. */
  readonly bhs: number[];
  readonly bbs: number[];
  readonly txt?: [text: string, x: number, y: number][];
  /** Cells row by row, 1 for dark. */
  readonly pixs: number[];
  readonly pixx: number;
  readonly pixy: number;
}

export type EncoderOptions = Readonly<Record<string, string | number | boolean | undefined>>;

export function runEncoder(encoder: string, text: string, options: EncoderOptions = {}): Encoded {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== false);
  try {
    return bwip.raw(encoder, text, Object.fromEntries(given))[0] as Encoded;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new BarcodeError(reason.replace(/^bwipp\.\S+ /, ''), { cause });
  }
}

/** With the option `parsefnc`, a caret starts a function character. */
export function escapeCarets(text: string): string {
  return text.replaceAll('^', '^^');
}

export function isLatin1(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}
