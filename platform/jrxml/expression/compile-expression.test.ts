import { describe, expect, it } from 'vitest';
import { BigDecimal } from '../java/index.js';
import { compile, evaluate, textOf } from './fixtures/evaluate.js';

describe('an expression', () => {
  it('tells its class and names each reference once', () => {
    expect(compile('$F{i} * $V{d} + $F{i}')).toMatchObject({
      className: 'java.lang.Double',
      references: [
        { kind: 'field', name: 'i' },
        { kind: 'variable', name: 'd' },
      ],
    });
  });

  it('is null when it holds only blanks and comments', () => {
    expect(evaluate(' /* to do */\n// later')).toBeNull();
  });

  it('reads messages through $R{}, str() and msg()', () => {
    const message = (key: string) => (key === 'due' ? 'Due: {0}' : null);
    expect(textOf('msg($R{due}, 1200) + " " + str("other")', { message })).toBe('Due: 1,200 null');
  });

  it('in Groovy casts a reference to its declared class', () => {
    const resolve = (_kind: string, className: string) => ({ className, read: () => BigDecimal.parse('3.5') });
    expect(textOf('[$V{Integer}, $V{String} + 1, $V{Boolean}, $V{Number}]', { language: 'groovy', resolve })).toBe(
      '[3, 3.51, true, 3.5]',
    );
  });

  it.each([
    'getClass().getResourceAsStream("/logo.png")',
    'this.getClass().getClassLoader().getResource("/logo.png")',
    'Thread.currentThread().getContextClassLoader().getResourceAsStream("/logo.png")',
    'com.acme.Main.class.getResource("/logo.png").openStream()',
    'javax.imageio.ImageIO.read(new File("/logo.png"))',
  ])('takes %s for the name of a resource', (source) => {
    expect(textOf(source)).toBe('/logo.png');
  });

  it('follows single, wildcard and static imports', () => {
    const imports = ['java.sql.Date', 'java.time.*', 'static java.lang.Math.*', 'static java.math.BigDecimal.TEN'];
    expect(textOf('new Date(0L) + " " + Year.of(max(1, 2026)) + " " + TEN.negate()', { imports })).toBe(
      '1970-01-01 2026 -10',
    );
  });
});

describe('== on strings', () => {
  it.each([
    ['$F{mode} == "draft"', false],
    ['$P{s} == "Offset plate 12"', false],
    ['$P{mode} == "draft"', true],
    ['$P{mode}.toString() == "draft"', true],
    ['$V{mode} == "draft"', true],
    ['$F{mode}.intern() == "draft"', true],
  ])('holds only for the literals of the template: %s', (source, expected) => {
    expect(evaluate(source)).toBe(expected);
  });

  it('draws a warning', () => {
    const warnings: string[] = [];
    compile('$F{s} != "a" && $F{s} != null', { warn: (reason) => warnings.push(reason) });
    expect(warnings).toEqual([expect.stringContaining('use equals()')]);
  });
});

describe('a bean that came as a map', () => {
  it.each([
    ['$F{order}.getCustomer().getName().toUpperCase()', 'ADA'],
    ['$F{order}.isPaid() ? $F{order}.getStatus().name() : ""', 'OPEN'],
    ['$F{order}.customer().name()', 'Ada'],
    ['$F{order}.getMissing().getName()', 'null'],
    ['((com.acme.Customer) $F{order}.getCustomer()).getName()', 'Ada'],
    ['$F{order}.getLines().get(0).getAmount().multiply($F{price})', '2183.00'],
    ['$F{order}.getLines().stream().map(com.acme.Line::getAmount).reduce(BigDecimal.ZERO, BigDecimal::add)', '2.5'],
    ['new SimpleDateFormat("d MMM").format($F{order}.getDue())', '9 Mar'],
    ['((LocalDate) $F{order}.getDue()).getYear()', '2026'],
    ['$F{order}.getDue().format(DateTimeFormatter.ofPattern("d MMM"))', '9 Mar'],
  ])('answers %s', (source, expected) => {
    expect(textOf(source)).toBe(expected);
  });
});

describe("a caller's function", () => {
  const functions = {
    'com.acme.Words.of': (amount: string, day: Date) => `${amount} on ${day.toISOString().slice(0, 10)}`,
    'com.acme.Words.LIMIT': () => 2.5,
    'new com.acme.Money': (amount: number) => ({ amount }),
    'com.acme.Order.label': (order: { status: string }, prefix: string) => prefix + order.status,
    shout: (text: string) => `${text}!`,
    fails: () => JSON.parse('{'),
    later: async () => 1,
  };
  const options = { functions, imports: ['com.acme.Words'] };

  it.each([
    ['Words.of($P{price}, $P{day})', '1091.50 on 2026-03-09'],
    ['com.acme.Words.LIMIT.add(BigDecimal.ONE)', '3.5'],
    ['new com.acme.Money(4).getAmount() * 2', '8'],
    ['$F{order}.label("#")', '#OPEN'],
    ['shout("a").length()', '2'],
  ])('stands in for %s', (source, expected) => {
    expect(textOf(source, options)).toBe(expected);
  });

  it('is named when it fails or is not synchronous', () => {
    expect(() => evaluate('fails()', options)).toThrow('the function fails failed: SyntaxError');
    expect(() => evaluate('later()', options)).toThrow('must be synchronous');
  });
});

describe('a fault found at compile time', () => {
  it.each([
    ['"a" +\n  $F{nope}', 'unknown field $F{nope}', 2, 3],
    ['$P{s}.substring("1")', 'java.lang.String.substring(String) is not supported; there is substring(int)', 1, 7],
    ['com.acme.Words.of(1)', 'unknown class com.acme.Words; supply the function "com.acme.Words.of"', 1, 10],
    ['$F{order}.label("#")', 'supply it as the function "com.acme.Order.label"', 1, 11],
    ['$P{price} * 2', 'cannot be applied to BigDecimal and int; use its methods', 1, 11],
    ['Total', 'a field is written $F{Total}', 1, 1],
    ["'ab'", 'put a string in double quotes', 1, 1],
    ['(1 + 2', 'expected ")" but found the end of the expression', 1, 7],
    ['"open', 'the string is not closed', 1, 1],
    ['3000000000', 'out of range', 1, 1],
  ])('has its cause and place: %s', (source, cause, line, column) => {
    expect(() => compile(source)).toThrow(
      expect.objectContaining({ message: expect.stringContaining(cause), line, column }),
    );
  });
});
