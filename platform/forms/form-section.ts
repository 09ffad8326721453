import { z } from 'zod';
import type { FormDefinition } from '../../api/v1/index.js';
import type { Section } from '../metadata/sections.js';
import { blankAsAbsent, entityName, optionalProse, required } from '../metadata/values.js';

const MAX_FORM_LENGTH = 256 * 1024;

const jsonObject = z.record(z.string(), z.unknown(), 'must be an object');

export const FORMS: Section<FormDefinition> = {
  name: 'forms',
  noun: 'form',
  schema: z
    .object({
      id: required.regex(/^\w[\w.:-]{0,99}$/, 'must be up to 100 letters, digits and . _ : -'),
      title: optionalProse,
      entity: entityName.nullable().transform(blankAsAbsent).optional(),
      schema: jsonObject,
      uiSchema: jsonObject.nullable().transform(blankAsAbsent).optional(),
    })
    .refine((form) => JSON.stringify(form).length <= MAX_FORM_LENGTH, {
      path: ['schema'],
      error: `may be at most ${MAX_FORM_LENGTH / 1024} kB with its uiSchema`,
    }),
  identify: ({ id }) => id,
};
