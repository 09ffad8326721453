import { describe, expect, it } from 'vitest';
import { runInCall, systemCall } from '../../../platform/context/call-context.js';
import { ParameterReader } from './parameter-reader.js';
import { findRuleProblems, promptsOf } from './prompts.js';
import { dayIn, relativeDay } from './relative-dates.js';

const calendar = { today: '2028-03-01', timeZone: 'Asia/Tokyo' };
const declare = (name, className, nestedClassName?) => ({
  name,
  className,
  nestedClassName,
  isForPrompting: true,
  properties: {},
});

function examine(className: string, rule: object, value: unknown) {
  const [outer, nested] = className.split(' of ');
  const prompts = promptsOf([declare('p', outer, nested)], [{ name: 'p', ...rule }]);
  const reader = new ParameterReader(prompts, calendar, () => Promise.reject(new Error('No rule here has a query.')));
  return runInCall(systemCall('test'), () => reader.examine({ p: value }));
}

describe('a relative date', () => {
  it.each([
    ['today', '2028-03-01'],
    ['yesterday', '2028-02-29'],
    ['today-61', '2027-12-31'],
    ['today 7', '2028-03-08'],
    ['startOfLastMonth', '2028-02-01'],
    ['ENDOFLASTMONTH', '2028-02-29'],
    ['endOfMonth-13', '2027-02-28'],
    ['startOfWeek', '2028-02-28'],
    ['endOfNextWeek', '2028-03-12'],
    ['startOfLastQuarter', '2027-10-01'],
    ['endOfQuarter', '2028-03-31'],
    ['endOfYear+1', '2029-12-31'],
    ['lastMonth', undefined],
  ])('%s is %s on Wednesday, 1 March 2028', (text, day) => {
    expect(relativeDay(text, calendar.today)).toBe(day);
  });

  it("counts from the zone's day", () => {
    expect(dayIn('Asia/Tokyo', new Date('2028-02-29T15:00:00Z'))).toBe('2028-03-01');
  });
});

describe('a parameter', () => {
  it.each([
    ['java.math.BigDecimal', {}, '12345678901234567890.10', '12345678901234567890.10'],
    ['java.math.BigDecimal', { choices: [{ value: '19.00' }] }, 19, '19'],
    ['java.lang.Boolean', { required: true }, 'False', false],
    ['java.lang.Long', { minimum: '0' }, '0', 0],
    ['java.lang.String', { default: '007' }, '', '007'],
    ['java.sql.Date', { maximum: 'today' }, 'today', '2028-03-01'],
    ['java.sql.Timestamp', {}, 'endOfLastMonth', '2028-02-29T23:59:59.999'],
    ['java.util.List of java.lang.Integer', {}, '3', [3]],
    ['java.util.Collection', { choices: [{ value: 'a' }, { value: 'b' }] }, ['b', 'a'], ['b', 'a']],
  ])('of %s with %j takes %j', async (className, rule, given, value) => {
    expect(await examine(className, rule, given)).toEqual({ values: { p: value }, problems: [] });
  });

  it.each([
    ['java.lang.String', { required: true }, '', 'http.field.required'],
    ['java.lang.String', {}, ['a', 'b'], 'http.field.must-be'],
    ['java.lang.String', {}, 'a\0', 'http.field.must-be'],
    ['java.lang.Integer', {}, '1.5', 'http.field.must-be'],
    ['java.util.Date', {}, '2027-02-29', 'http.field.must-be'],
    ['java.util.Date', { maximum: 'today' }, '2028-03-01T15:00:00Z', 'reports.parameter.maximum'],
    ['java.math.BigDecimal', { minimum: '0.1' }, '0.099999999999999999', 'reports.parameter.minimum'],
    ['java.util.List', { choices: [{ value: 'a' }] }, ['a', 'c'], 'http.field.must-be'],
    ['java.io.InputStream', {}, 'logo.png', 'reports.parameter.unknown'],
  ])('of %s with %j refuses %j', async (className, rule, given, key) => {
    expect((await examine(className, rule, given)).problems).toMatchObject([{ field: 'p', message: { key } }]);
  });

  it("is not offered if it is injected or the engine's own, in any spelling", () => {
    const names = [
      'REPORT_DATE',
      'Company_Name',
      'recordId',
      'REPORT_MAX_COUNT',
      'SUBREPORT_DIR',
      'net.sf.jasperreports.json.source',
    ];
    expect(promptsOf(names.map((name) => declare(name, 'java.lang.String'))).map(({ name }) => name)).toEqual([
      'REPORT_DATE',
    ]);
  });

  it('cannot have a rule that does not suit it', () => {
    const rules = [{ name: 'count', default: 'many' }, { name: 'word', minimum: 'a' }, { name: 'count' }];
    const prompts = promptsOf([declare('count', 'java.lang.Integer'), declare('word', 'java.lang.String')], rules);
    const fields = findRuleProblems(rules, prompts, calendar).map(({ field }) => field);
    expect(fields).toEqual(['parameters[0].default', 'parameters[1].minimum', 'parameters[2].name']);
  });
});
