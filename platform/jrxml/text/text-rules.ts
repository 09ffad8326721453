export type TextAdjust = 'CutText' | 'StretchHeight' | 'ScaleFont';

/** What to do with text that does not fit its element. */
export interface TextRules {
  readonly adjust: TextAdjust;
  readonly truncatesAtCharacter: boolean;
  readonly truncationSuffix: string;
  /** ScaleFont tries the multiples of this size. */
  readonly fontSizeStep: number;
  /** Whether the PDF is to break lines where they were measured to break. */
  readonly keepsMeasuredBreaks: boolean;
}

const SMALLEST_FONT_SIZE_STEP = 0.01;

export function textRules(adjust: TextAdjust, property: (name: string) => string | undefined): TextRules {
  const setting = (name: string) => property(`net.sf.jasperreports.${name}`)?.trim();
  const step = Number(setting('scale.font.step.limit'));
  return {
    adjust,
    truncatesAtCharacter: setting('text.truncate.at.char')?.toLowerCase() === 'true',
    truncationSuffix: setting('text.truncate.suffix') ?? '',
    fontSizeStep: step >= SMALLEST_FONT_SIZE_STEP ? step : 0.5,
    keepsMeasuredBreaks: setting('export.pdf.force.linebreak.policy')?.toLowerCase() === 'true',
  };
}
