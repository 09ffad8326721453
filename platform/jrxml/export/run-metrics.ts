/** As fractions of the font size, down from the baseline. */
export const SCRIPT_SHIFT = { normal: 0, superscript: -1 / 3, subscript: 1 / 3 };
export const UNDERLINE = 1 / 12;
export const STRIKE_THROUGH = -1 / 3;
export const LINE_WIDTH = 1 / 18;

/** For a face that lacks the weight or slant. */
export const BOLD_OUTLINE = 1 / 30;
export const ITALIC_SKEW = 0.21256;
