// The kinds of value that several sections share.
import { z } from 'zod';

export const required = z.string({ error: ({ input }) => (input == null ? 'is required' : 'must be text') });
export const blankAsAbsent = <Value>(value: Value | null) => value ?? undefined;

// YAML reads `label: 2030` as a number and `description:` as null, and their author meant no harm by either.
export const prose = z
  .union([z.string(), z.number(), z.boolean()], {
    error: ({ input }) => (input == null ? 'is required' : 'must be text'),
  })
  .transform(String)
  .pipe(z.string().max(2000, 'must be at most 2000 characters'));
export const optionalProse = prose.nullable().transform(blankAsAbsent).optional();

export const entityName = required.regex(
  /^\p{L}[\p{L}\p{N}_. -]{0,99}$/u,
  'must start with a letter and be up to 100 letters and digits',
);

/** YAML 1.2 reads `yes` and `no` as text. */
export const yesOrNo = z.union([z.boolean(), z.stringbool()], 'must be true or false');
