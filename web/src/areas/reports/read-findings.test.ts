import { expect, it } from 'vitest';
import { describeFault } from '../../../../platform/jrxml/faults.js';
import { RenderFailure } from '../../../../platform/reports/render-failure.js';
import { ApiError } from '../../api/api-error.js';
import { findingsOf } from './read-findings.js';

it('finds the file and line in the message of a failed render', () => {
  const place = { file: 'parts/my footer.jrxml', line: 12, column: 7 };
  const failure = new RenderFailure('fill', describeFault('division by zero: a / b', { ...place, tag: 'textField' }));
  expect(findingsOf(failure)).toEqual([{ severity: 'error', ...place, reason: 'division by zero: a / b' }]);
});

it('keeps the whole message of a failure that has no place', () => {
  const failure = new RenderFailure('limit', 'too many pages');
  expect(findingsOf(failure)).toMatchObject([{ file: undefined, line: null, reason: failure.message }]);
});

it("reads each of a refused upload's places", () => {
  const fields = ['main.jrxml:6', 'library.yml:3: title', 'template'];
  const refusal = new ApiError(400, { errors: fields.map((field) => ({ field, message: 'is wrong' })) });
  expect(findingsOf(refusal)).toMatchObject([
    { file: 'main.jrxml', line: 6, reason: 'is wrong' },
    { file: 'library.yml', line: 3, reason: 'title is wrong' },
    { file: 'template', line: null },
  ]);
});
