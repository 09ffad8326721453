import 'reflect-metadata';
import { describe, expect, it } from 'vitest';
import { compileJuel } from './compile-juel.js';
import { planNext, planTimer } from './plan-timer.js';

const variables = {
  n: 10,
  total: '1200.50',
  name: 'Anna',
  ok: true,
  none: null,
  order: { lines: [{ sku: 'A' }], empty: 1 },
};
const evaluate = (source) => compileJuel(source)({ variables, processInstanceId: 'id', businessKey: 'SO-1' });

describe('${…}', () => {
  it.each([
    ['${n < 5}', false],
    ['${n gt 5 and not ok or n == 10}', true],
    ['#{total > 999.99}', true],
    ["${total > '900.00'}", true],
    ['${0.1 + 0.2 == 0.3}', true],
    ['${2 + 3 * 4 - 10 div 4 - -1}', 12.5],
    ['${n mod 3}', 1],
    ["${ok ? 'a}' : 'b'}", 'a}'],
    ["${order.lines[0]['sku']}", 'A'],
    ['${order.empty}', 1],
    ['${order.lines.size() == 1 && name.toLowerCase().startsWith("an")}', true],
    ['${empty none && empty unknown && !empty name}', true],
    ['${none > 1 || none < 1 || none.deep == 1}', false],
    ['${!ok && unknown}', false],
    ["${execution.getVariable('unknown') == null}", true],
    ['${vars:getOrDefault(unknown, 7)}', 7],
    ['${n} for ${execution.processBusinessKey}', '10 for SO-1'],
    ['${order.constructor}', null],
    ["${order['__proto__']}", null],
  ])('%s gives %j', (source, value) => expect(evaluate(source)).toEqual(value));

  it.each([
    ['${unknown}', "there is no variable 'unknown'"],
    ['${constructor}', "there is no variable 'constructor'"],
    ['${name.constructor}', 'has no property'],
    ['${name.getClass()}', "'getClass' is not one of"],
    ['${n = 1}', 'is not understood'],
    ['${n > }', 'a value is expected'],
    ['${n', "the closing '}' is missing"],
    ['${n / 0}', 'divides by zero'],
    ['${name * 2}', '"Anna" is not a number'],
    [`\${${'('.repeat(60)}1${')'.repeat(60)}}`, 'nested more than 50'],
  ])('%s is refused', (source, message) => expect(() => evaluate(source)).toThrow(message));
});

describe('timers', () => {
  const now = Date.parse('2030-01-31T12:00:00Z');
  const timesOf = async (form, text) => {
    const times = [];
    for (
      let plan = await planTimer(form, text, now);
      plan && times.length < 4;
      plan = await planNext(plan, plan.dueAt)
    ) {
      times.push(new Date(plan.dueAt).toISOString().slice(5, 16));
    }
    return times;
  };

  it.each([
    ['duration', 'P1DT1H30M', ['02-01T13:30']],
    ['date', '2030-03-01T10:00:00+02:00', ['03-01T08:00']],
    ['cycle', '0 0 6 L * ?', ['02-28T06:00', '03-31T06:00', '04-30T06:00', '05-31T06:00']],
    ['cycle', 'R2/PT10M', ['01-31T12:10', '01-31T12:20']],
    ['cycle', 'R3/P1M', ['02-28T12:00', '03-31T12:00', '04-30T12:00']],
    ['cycle', 'R/2030-02-01T06:00:00Z/P1D/2030-02-03', ['02-01T06:00', '02-02T06:00']],
  ])('the %s %s fires at %j', async (form, text, times) => expect(await timesOf(form, text)).toEqual(times));

  it('skips the times of a cycle that were missed', async () => {
    const next = await planNext(await planTimer('cycle', 'R/PT1H', now), Date.parse('2030-02-05T09:20:00Z'));
    expect(next.dueAt).toBe(Date.parse('2030-02-05T10:00:00Z'));
  });

  it.each([
    ['duration', '5 minutes'],
    ['duration', 'P99999Y'],
    ['date', '2030-02-30'],
    ['cycle', 'R/PT0S'],
    ['cycle', 'daily'],
  ])('refuses the %s %s', (form, text) =>
    expect(planTimer(form, text, now)).rejects.toThrow(/ISO 8601|9999|at least a second/),
  );
});
