import { describe, expect, it } from 'vitest';
import { classNameOf, isNumber, JavaChar, JavaException, toText } from '../java/index.js';
import { evaluate, recordedAnswers, type Options } from './fixtures/evaluate.js';
import { ExpressionError } from './index.js';

function answer(source: string, options: Options): string {
  try {
    const value = evaluate(source, options);
    const kind = isNumber(value) || value instanceof JavaChar ? `${classNameOf(value).split('.').at(-1)} ` : '';
    return kind + toText(value).replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t');
  } catch (error) {
    if (error instanceof ExpressionError) return '!compile';
    if (error instanceof JavaException) return '!throws';
    throw error;
  }
}

describe.each([
  ['language', 'JDK 17'],
  ['strings', 'JDK 17'],
  ['decimals', 'JDK 17'],
  ['collections', 'JDK 17'],
  ['dates', 'JDK 17'],
  ['locales', 'JDK 17'],
  ['functions', 'JasperReports 6.18'],
  ['groovy', 'Groovy 2.4'],
])('%s give the answers of %s', (topic) => {
  it.each(recordedAnswers(topic).map(([source, expected, place]) => ({ source, expected, place })))(
    '$source',
    ({ source, expected, place }) => {
      expect(answer(source, { place, language: topic === 'groovy' ? 'groovy' : 'java' })).toBe(expected);
    },
  );
});
