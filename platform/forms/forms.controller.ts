import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put, Query } from '@nestjs/common';
import type { FormDefinition } from '../../api/v1/index.js';
import { Definitions, readEntry, type DefinitionKind } from '../entities/definitions.js';
import {
  Action,
  anyObject,
  Describe,
  Field,
  invalidFields,
  Optional,
  Page,
  pageOf,
  Paging,
  Requires,
  text,
  type PageRequest,
} from '../http/index.js';
import { ENTITIES } from '../metadata/sections.js';
import { UserMetadata } from '../metadata/user-metadata.js';
import { FORMS } from './form-section.js';
import { FormService, noSuchForm } from './form-service.js';

const FORM_DEFINITION: DefinitionKind<FormDefinition> = { section: FORMS, entity: 'metadata:form', limit: 500 };

class FormContent {
  @Optional(text()) title?: string;
  @Optional(text(), "The entity whose custom fields the form's ext holds.") entity?: string;
  @Field(anyObject(), 'A JSON Schema.') schema!: object;
  @Optional(anyObject(), 'A JSON Forms UI schema.') uiSchema?: object;
}

class NewForm extends FormContent {
  @Field(text()) id!: string;
}

class DeclaredForm extends NewForm {
  @Field(text(), 'Who declares it: plugin:<id> or user.') owner!: string;
}

class FormFilter {
  @Optional(text()) entity?: string;
}

class Submission {
  @Field(anyObject()) data!: object;
}

@Controller('forms')
export class FormsController {
  constructor(
    private readonly forms: FormService,
    private readonly metadata: UserMetadata,
    private readonly definitions: Definitions,
  ) {}

  @Get()
  @Requires('forms.form.read')
  @Describe('List the forms as they were written', pageOf(DeclaredForm))
  async list(@Query() { entity }: FormFilter, @Paging() paging: PageRequest): Promise<Page<DeclaredForm>> {
    const forms = await this.metadata.listAll(FORMS);
    return Page.of(
      forms.filter((form) => entity === undefined || form.entity === entity),
      paging,
    );
  }

  @Get(':id')
  @Requires('forms.form.read')
  @Describe("Get a form to render, with its entity's custom fields in its schema", DeclaredForm)
  async get(@Param('id') id: string): Promise<DeclaredForm> {
    const form = await this.forms.find(id);
    if (!form) throw noSuchForm(id);
    return form;
  }

  @Action(':id/validate')
  @Requires('forms.form.read')
  @Describe('Check a submission, storing nothing', Submission)
  async validate(@Param('id') id: string, @Body() { data }: Submission): Promise<Submission> {
    return { data: await this.forms.validate(id, data) };
  }

  @Post()
  @Requires('forms.form.write')
  @Describe('Add a form', DeclaredForm)
  async add(@Body() body: NewForm): Promise<DeclaredForm> {
    const form = await this.readForm(body);
    return this.metadata.change(() => this.definitions.add(FORM_DEFINITION, form));
  }

  @Put(':id')
  @Requires('forms.form.write')
  @Describe('Replace a form', DeclaredForm)
  async replace(@Param('id') id: string, @Body() body: FormContent): Promise<DeclaredForm> {
    const form = await this.readForm({ ...body, id });
    return this.metadata.change(() => this.definitions.replace(FORM_DEFINITION, form));
  }

  @Delete(':id')
  @HttpCode(204)
  @Requires('forms.form.write')
  @Describe('Remove a form')
  remove(@Param('id') id: string): Promise<void> {
    return this.metadata.change(() => this.definitions.remove(FORM_DEFINITION, id));
  }

  private async readForm(body: NewForm): Promise<FormDefinition> {
    const form = readEntry(FORMS, body);
    if (form.entity !== undefined && !(await this.metadata.find(ENTITIES, form.entity))) {
      throw invalidFields([{ field: 'entity', message: `there is no entity '${form.entity}'` }]);
    }
    const problems = await this.forms.inspect(form);
    if (problems.length > 0) throw invalidFields(problems);
    return form;
  }
}
