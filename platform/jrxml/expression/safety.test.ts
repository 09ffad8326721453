import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { JavaException, LimitExceeded } from '../java/index.js';
import { compile, evaluate, recordedAnswers, textOf } from './fixtures/evaluate.js';
import { ExpressionError } from './index.js';

const groovy = { language: 'groovy' } as const;

describe('an expression cannot reach the host', () => {
  it.each([
    '$P{s}.constructor',
    '$P{s}.constructor("return 1")',
    '$P{price}.__proto__',
    '$P{s}.getClass().forName("java.lang.Runtime")',
    'Runtime.getRuntime().exec("id")',
    'System.getenv("HOME")',
    'new java.io.File("notes.txt").delete()',
    'constructor("x")',
    'toString()',
  ])('%s does not compile', (source) => {
    expect(() => compile(source)).toThrow(ExpressionError);
  });

  it('finds no prototype behind a map, a list or a string', () => {
    expect(textOf(`[$P{map}.constructor, $P{map}['__proto__'], $P{map}.getConstructor()]`, groovy)).toBe(
      '[null, null, null]',
    );
    expect(() => evaluate('$P{s}.constructor', groovy)).toThrow('has no property constructor');
    expect(() => evaluate('$P{list}.get(0).constructor()')).toThrow('is not supported');
  });

  it("hands a key named __proto__ to a caller's function as a plain key", () => {
    const functions = { inherits: (data: { polluted?: boolean }) => data.polluted === true };
    expect(evaluate('inherits([__proto__: [polluted: true]])', { ...groovy, functions })).toBe(false);
  });

  it('sees no system property but the separators', () => {
    expect(textOf('System.getProperty("user.home") + System.getProperty("file.separator")')).toBe('null/');
  });
});

describe('a runaway expression is stopped', () => {
  it.each([
    ['"a".repeat(40).concat("!").matches("(a+)+")', 'more than'],
    ['"ab".repeat(100000).matches("(a|b)*c")', 'ran out of room'],
    ['"x".repeat(2000000000)', 'longer than'],
    ['"x".repeat(10000).replace("x", "y".repeat(10000))', 'longer than'],
    ['String.format("%999999999d", 1)', 'longer than'],
    ['"a".repeat(2000000).lastIndexOf("a".repeat(1000000) + "b")', 'steps'],
    ['BigDecimal.TEN.pow(999999999)', 'digits'],
    ['new BigDecimal("1e999999999").add(BigDecimal.ONE)', 'digits'],
    ['new int[2000000000]', 'elements'],
    ['IntStream.range(0, 99999).map(a -> new byte[1999999].length).sum()', 'steps'],
    ['IntStream.range(0, 99999).mapToObj(a -> a + "x".repeat(9000000)).count()', 'steps'],
    ['new SimpleDateFormat("d ".repeat(99999))', 'a pattern is longer than'],
    ['IntStream.range(0, 64).boxed().reduce("x", (text, n) -> "" + text + text)', 'longer than'],
    ['"" + IntStream.range(0, 300).boxed().reduce(null, (inner, n) -> Arrays.asList(inner, n))', 'levels deep'],
  ])('%s', (source, cause) => {
    expect(() => evaluate(source)).toThrow(
      expect.objectContaining({ name: LimitExceeded.name, message: expect.stringContaining(cause) }),
    );
  });

  it("obeys the render's own limit on strings", () => {
    expect(() => evaluate('$P{s} + $P{s}', { maxStringLength: 20 })).toThrow('longer than 20 characters');
  });

  it.each([
    ['('.repeat(5000), 'nested more than 400 levels'],
    ['-'.repeat(5000), 'nested more than 400 levels'],
    [`1${'+1'.repeat(5000)}`, 'chains more than 1000 operations'],
    [' '.repeat(200_001), 'longer than 200000 characters'],
  ])('before it can exhaust the stack (%#)', (source, cause) => {
    expect(() => compile(source)).toThrow(cause);
  });

  it('leaves room for an image of megabytes in base64', () => {
    const source = `Base64.getDecoder().decode(("data:," + "QUJD\\n".repeat(1000000)).split(",")[1].replaceAll("\\\\s", "")).length`;
    expect(evaluate(source)).toBe(3_000_000);
  });

  it('leaves room for a long concatenation and a long chain of conditions', () => {
    expect(evaluate(`("a"${' + $P{i}'.repeat(900)}).length()`)).toBe(901);
    expect(evaluate(`${'$P{i} == 0 ? 0 : '.repeat(300)}1`)).toBe(1);
  });
});

describe('a damaged expression', () => {
  const sources = ['language', 'strings', 'collections', 'dates', 'functions', 'groovy'].flatMap((topic) =>
    recordedAnswers(topic).map(([source]) => source.match(/\$P\{\w+\}|"(?:\\.|[^"\\])*"|\w+|[^]/g)!),
  );
  const piece = fc.constantFrom('', '"', '\\', '${', '$P{', ...new Set(sources.flat()));
  const edits = fc.array(fc.tuple(fc.nat(), piece), { minLength: 1, maxLength: 3 });

  it('gives a value or a fault of ours, and never crashes', () => {
    const property = fc.property(
      fc.constantFrom(...sources),
      edits,
      fc.constantFrom('java', 'groovy'),
      (tokens, changes, language) => {
        const source = changes.reduce((all, [at, text]) => all.with(at % all.length, text), tokens).join('');
        try {
          textOf(source, { language });
        } catch (error) {
          expect(error instanceof ExpressionError || error instanceof JavaException, `${source}: ${error}`).toBe(true);
        }
      },
    );
    fc.assert(property, { seed: 17, numRuns: 3000 });
  });
});
