import { RE2JS } from 're2js';
import { ValidationError } from '../../api/v1/index.js';
import { show } from '../metadata/custom-field-values.js';

const MAX_PATTERN_LENGTH = 1000;
const MAX_INSTRUCTIONS_PER_SCHEMA = 50_000;
/** A match takes up to the pattern's instructions times the text's characters. */
const MAX_STEPS_PER_MATCH = 10_000_000;

/** One schema's stand-in for `RegExp`. RE2 does not backtrack, so no pattern can hang the server. */
export function linearPatterns(beforeMatch: () => void) {
  const compiled = new Map<string, RE2JS>();
  let instructions = 0;
  const engine = (source: string) => {
    const pattern = compiled.get(source) ?? compilePattern(source);
    if (!compiled.has(source)) instructions += pattern.programSize();
    if (instructions > MAX_INSTRUCTIONS_PER_SCHEMA) throw new Error('its patterns are too large');
    compiled.set(source, pattern);
    return {
      test(text: string): boolean {
        beforeMatch();
        if (text.length * pattern.programSize() <= MAX_STEPS_PER_MATCH) return pattern.matcher(text).find();
        throw new ValidationError(`The text '${show(text)}' is too long to check against its pattern.`);
      },
      // Ajv tells patterns apart by this.
      toString: () => source,
    };
  };
  return Object.assign(engine, { code: 're2js' });
}

function compilePattern(source: string): RE2JS {
  if (source.length > MAX_PATTERN_LENGTH) throw new Error(`a pattern may be at most ${MAX_PATTERN_LENGTH} characters`);
  try {
    return RE2JS.compile(RE2JS.translateRegExp(source));
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`the pattern '${show(source)}' must be valid, with no look-around or back-reference (${reason})`, {
      cause,
    });
  }
}
