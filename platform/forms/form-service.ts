import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { NotFoundError, type CustomField, type FieldProblem, type FormDefinition } from '../../api/v1/index.js';
import { currentLocale } from '../context/call-context.js';
import { CustomFields } from '../entities/fields/custom-fields.js';
import { refuseFaults } from '../entities/fields/merge-ext.js';
import { invalidFields } from '../http/index.js';
import type { SchemaCheck } from '../json-schema/compile-schema.js';
import { FOR_FORM } from '../json-schema/schema-use.js';
import type { Owned } from '../metadata/metadata-registry.js';
import { UserMetadata } from '../metadata/user-metadata.js';
import { fieldsShown, findStrayControls, withFields } from './form-layout.js';
import { FORMS } from './form-section.js';
import { readSubmission } from './read-submission.js';

const MAX_COMPILED = 200;

/** The one place where submissions are checked, whether they come over HTTP, with a workflow task or from a plug-in. */
@Injectable()
export class FormService {
  /** By the schema's text, so an entry cannot go stale. */
  private readonly compiled = new LRUCache<string, SchemaCheck>({ max: MAX_COMPILED });

  constructor(
    private readonly metadata: UserMetadata,
    private readonly customFields: CustomFields,
  ) {}

  /** The form as a client renders it, with its custom fields titled in the caller's language. */
  async find(id: string): Promise<Owned<FormDefinition> | undefined> {
    const form = await this.metadata.find(FORMS, id);
    return form && withFields(form, await this.fieldsOf(form), currentLocale());
  }

  /**
   * Returns the submission, with its `ext` as it would be stored.
   * @throws ValidationError with a problem for each wrong field, or NotFoundError.
   */
  async validate(id: string, given: unknown): Promise<Record<string, unknown>> {
    const form = await this.metadata.find(FORMS, id);
    if (!form) throw noSuchForm(id);
    const submission = readSubmission(given);
    // The custom fields are judged by their own rules, from which their part of the rendered schema is made.
    const check = await this.checkFor(withFields(form, [], currentLocale()));
    if (form.entity === undefined) {
      const problems = check(submission);
      if (problems.length > 0) throw invalidFields(problems);
      return submission;
    }
    const shown = await this.fieldsOf(form);
    // A field that the form does not show may be sent along, but cannot be demanded.
    const hidden = (await this.customFields.of(form.entity))
      .filter(({ key }) => !shown.some((field) => field.key === key))
      .map((field) => ({ ...field, required: false, default: undefined }));
    const { ext, problems, undeclared } = await this.customFields.examine({
      fields: [...shown, ...hidden],
      given: submission.ext,
    });
    const accepted = { ...submission, ext };
    const further = check(accepted).filter(({ field }) => !problems.some((problem) => problem.field === field));
    refuseFaults(form.entity, { problems: [...further, ...problems], undeclared });
    return accepted;
  }

  /**
   * Checks a form before it is saved, and returns what is wrong with its UI schema.
   * @throws ValidationError if its schema is invalid or unsafe.
   */
  async inspect(form: FormDefinition): Promise<FieldProblem[]> {
    await this.checkFor(withFields(form, [], currentLocale()));
    return findStrayControls(withFields(form, await this.fieldsOf(form), currentLocale()));
  }

  private async fieldsOf(form: FormDefinition): Promise<CustomField[]> {
    return form.entity === undefined ? [] : fieldsShown(form, await this.customFields.of(form.entity));
  }

  private async checkFor({ schema }: FormDefinition): Promise<SchemaCheck> {
    const text = JSON.stringify(schema);
    const check =
      this.compiled.get(text) ?? (await import('../json-schema/compile-schema.js')).compileSchema(schema, FOR_FORM);
    this.compiled.set(text, check);
    return check;
  }
}

export function noSuchForm(id: string): NotFoundError {
  return new NotFoundError(`There is no form '${id}'.`);
}
