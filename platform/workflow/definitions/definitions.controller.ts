import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ConflictError } from '../../../api/v1/index.js';
import {
  Action,
  Answer,
  anyObject,
  boolean,
  bytes,
  Describe,
  Field,
  FormBody,
  Id,
  instant,
  integer,
  invalidFields,
  listOf,
  nullable,
  Optional,
  pageOf,
  Paging,
  Requires,
  selectPage,
  text,
  uuid,
  type Form,
  type Page,
  type PageRequest,
} from '../../http/index.js';
import { FormService } from '../../forms/form-service.js';
import { downloadHeaders } from '../../http/routes/download-headers.js';
import { Database } from '../../persistence/database.js';
import { nameField } from '../fields.js';
import { HandlerRegistry } from '../handler-registry.js';
import { LIMITS } from '../limits.js';
import { UPLOADED } from '../owners.js';
import { storableText } from '../run/history.js';
import { isOwnForm } from '../tasks/check-against-form.js';
import { DEPLOYED, Definitions, noSuchDefinition } from './definitions.js';
import { Deployments } from './deployments.js';

const FORM_OVERHEAD_BYTES = 16 * 1024;

class DefinitionQuery {
  @Optional(nameField(), 'List every version of this process, and not the current version of each.') key?: string;
}

class DefinitionView {
  @Field(uuid()) id!: string;
  @Field(nameField()) key!: string;
  @Field(nullable(text())) name!: string | null;
  @Field(integer({ min: 1 })) version!: number;
  @Field(boolean(), 'Whether new instances start on this version.') current!: boolean;
  @Field(uuid()) deploymentId!: string;
  @Field(nameField()) resourceName!: string;
  @Field(text(), '`core:<module>`, `plugin:<id>`, or `user` for an upload.') owner!: string;
  @Field(instant()) deployedAt!: Date;
  @Field(text()) deployedBy!: string;
  @Field(nullable(nameField()), 'The form that the variables of a start must fit.') startFormKey!: string | null;
}

class DeploymentView {
  @Field(uuid()) id!: string;
  @Field(listOf(DefinitionView)) definitions!: DefinitionView[];
}

class StartFormView {
  @Optional(anyObject(), 'The form, with its schema and uiSchema, if the process has one.') form?: object;
}

class HandlersView {
  @Field(integer({ min: 0 })) count!: number;
  @Field(listOf(nameField())) keys!: string[];
}

const SELECT_VIEW = `
  SELECT definition.id, key, name, version, is_current AS current, deployment_id AS "deploymentId",
    resource_name AS "resourceName", owner, deployed_at AS "deployedAt",
    deployer #>> '{principal,label}' AS "deployedBy", start_form_key AS "startFormKey"
  FROM ${DEPLOYED}`;

@Controller('workflow')
export class DefinitionsController {
  constructor(
    private readonly database: Database,
    private readonly definitions: Definitions,
    private readonly deployments: Deployments,
    private readonly forms: FormService,
    private readonly handlers: HandlerRegistry,
  ) {}

  @Get('handlers')
  @Requires('workflow.definition.read')
  @Describe('List the keys of the task handlers', HandlersView)
  listHandlers(): HandlersView {
    const keys = this.handlers.keys();
    return { count: keys.length, keys };
  }

  @Get('definitions')
  @Requires('workflow.definition.read')
  @Describe('List the processes that can be started, or the versions of one', pageOf(DefinitionView))
  list(@Query() { key }: DefinitionQuery, @Paging() paging: PageRequest): Promise<Page<DefinitionView>> {
    const [filter, value] = key
      ? ['key = $1', key]
      : ['is_current AND owner = ANY($1)', this.definitions.runningOwners()];
    return selectPage(this.database, paging, `${SELECT_VIEW} WHERE ${filter} ORDER BY key, version DESC`, [value]);
  }

  @Post('definitions')
  @Requires('workflow.definition.deploy')
  @FormBody(LIMITS.fileBytes + FORM_OVERHEAD_BYTES, { file: 'A BPMN 2.0 file' })
  @Describe('Deploy a new version of each executable process in a file; 200 if nothing changed', DeploymentView)
  async upload(@Body() form: Form): Promise<Answer> {
    const file = form.get('file');
    if (!file) throw invalidFields([{ field: 'file', message: 'is required' }]);
    const name = storableText((file.filename || 'upload.bpmn').slice(-LIMITS.nameLength));
    const { id, isNew } = await this.deployments.deploy(UPLOADED, { name, bytes: file.bytes });
    const definitions = await this.database.query(`${SELECT_VIEW} WHERE deployment_id = $1 ORDER BY key`, [id]);
    return new Answer({ id, definitions }, { status: isNew ? 201 : 200 });
  }

  @Get('definitions/:id')
  @Requires('workflow.definition.read')
  @Describe('Get one version of a process', DefinitionView)
  async get(@Id() id: string): Promise<DefinitionView> {
    const [view] = await this.database.query<DefinitionView>(`${SELECT_VIEW} WHERE definition.id = $1`, [id]);
    if (!view) throw noSuchDefinition(id);
    return view;
  }

  @Get('definitions/:id/xml')
  @Requires('workflow.definition.read')
  @Describe('Download the BPMN file of a version, in UTF-8', bytes('application/xml'))
  async download(@Id() id: string): Promise<Answer> {
    const [row] = await this.database.query<{ key: string; xml: string }>(
      `SELECT key, xml FROM ${DEPLOYED} WHERE definition.id = $1`,
      [id],
    );
    if (!row) throw noSuchDefinition(id);
    const file = Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>${row.xml}`);
    return new Answer(file, { headers: downloadHeaders(`${row.key}.bpmn`, 'application/xml') });
  }

  @Get('definitions/:id/start-form')
  @Requires('workflow.instance.start')
  @Describe('Get the form that the variables of a start must fit', StartFormView)
  async getStartForm(@Id() id: string): Promise<StartFormView> {
    const { startFormKey } = await this.get(id);
    return { form: isOwnForm(startFormKey) ? await this.forms.find(startFormKey) : undefined };
  }

  @Action('definitions/:id/retire')
  @Requires('workflow.definition.deploy')
  @Describe('Start no more instances of a process, and free its key; running instances go on', DefinitionView)
  async retire(@Id() id: string): Promise<DefinitionView> {
    const { key, owner, current } = await this.get(id);
    if (!current) throw new ConflictError(`This version of '${key}' is not the current one.`);
    if (owner !== UPLOADED && this.definitions.runningOwners().includes(owner)) {
      throw new ConflictError(`The process '${key}' belongs to ${owner}, which is running.`);
    }
    await this.deployments.retire(key);
    return this.get(id);
  }
}
