import { defineClass } from '../classes/class-table.js';
import { constants, constructors, methods, statics } from '../classes/signature.js';
import { illegalArgument } from '../exception.js';
import { parseInteger } from '../number/conversions.js';
import { Color } from '../values.js';

const NAMED = {
  ...{
    white: 0xffffff,
    lightGray: 0xc0c0c0,
    gray: 0x808080,
    darkGray: 0x404040,
    black: 0,
    red: 0xff0000,
    pink: 0xffafaf,
  },
  ...{ orange: 0xffc800, yellow: 0xffff00, green: 0x00ff00, magenta: 0xff00ff, cyan: 0x00ffff, blue: 0x0000ff },
};

const ofBits = (bits: number): Color => new Color((bits >> 16) & 255, (bits >> 8) & 255, bits & 255);

function ofChannels(red: number, green: number, blue: number, alpha = 255): Color {
  if ([red, green, blue, alpha].some((channel) => !(channel >= 0 && channel <= 255))) {
    throw illegalArgument('Color parameter outside of expected range');
  }
  return new Color(red, green, blue, alpha);
}

const ofFractions = (red: number, green: number, blue: number, alpha = 1): Color =>
  ofChannels(Math.round(red * 255), Math.round(green * 255), Math.round(blue * 255), Math.round(alpha * 255));

function decode(text: string): Color {
  const digits = text.replace(/^(#|0x)/i, '');
  return ofBits(Number(parseInteger(digits, 32, digits === text ? 10 : 16)));
}

const hexadecimal = (color: Color): string => (color.identity() & 0xffffff).toString(16).toUpperCase().padStart(6, '0');

defineClass('java.awt.Color', {
  members: () => [
    constants(
      'Color',
      Object.entries(NAMED).flatMap(([name, bits]) =>
        [name, name.replace('G', '_G').toUpperCase()].map((each) => [each, ofBits(bits)] as const),
      ),
    ),
    constructors({
      '(int)': ofBits,
      '(int, int, int)': ofChannels,
      '(int, int, int, int)': ofChannels,
      '(float, float, float)': ofFractions,
      '(float, float, float, float)': ofFractions,
    }),
    statics({ 'Color decode(String)': decode }),
    methods<Color>()({
      'int getRed()': (color) => color.red,
      'int getGreen()': (color) => color.green,
      'int getBlue()': (color) => color.blue,
      'int getAlpha()': (color) => color.alpha,
      'int getRGB()': (color) => color.identity(),
    }),
  ],
});

defineClass('net.sf.jasperreports.engine.util.JRColorUtil', {
  members: () => [
    statics({
      'String getColorHexa(Color)': hexadecimal,
      'String getCssColor(Color)': (color) =>
        color.alpha === 255
          ? `#${hexadecimal(color)}`
          : `rgba(${color.red}, ${color.green}, ${color.blue}, ${color.alpha / 255})`,
    }),
  ],
});
