import { buffer } from 'node:stream/consumers';
import { Body, Controller, Delete, Get, Param, Patch, Post, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Measure } from '../../files/checksum.js';
import { readFormUpload, readRawUpload } from '../../files/read-upload.js';
import {
  Action,
  Answer,
  Describe,
  OwnTransaction,
  Page,
  pageOf,
  Paging,
  Requires,
  StreamedBody,
  type PageRequest,
} from '../../http/index.js';
import { Settings } from '../../settings/settings.js';
import type { PluginStatus } from '../lifecycle/plugin-status.js';
import { MAX_PACKAGE_BYTES } from '../package/package-files.js';
import { PluginHost } from '../plugin-host.js';
import { Operations } from './operations.js';
import {
  InstallQuery,
  InstallView,
  PluginDetails,
  PluginSettingChanges,
  PluginSettingsView,
  PluginView,
  PurgeConfirmation,
  PurgeView,
} from './plugin-shapes.js';
import type { PurgePlan } from './purge.js';

// All that is under `plugins/{id}` is the plug-in's own, and no id starts with an underscore.
const ONE = '_admin/:id';

@Controller('plugins')
export class PluginsController {
  constructor(
    private readonly host: PluginHost,
    private readonly operations: Operations,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Requires('plugins.plugin.read')
  @Describe('List the plug-ins with their states', pageOf(PluginView))
  list(@Paging() paging: PageRequest): Page<PluginStatus> {
    return Page.of(this.host.list(), paging);
  }

  @Post()
  @Requires('plugins.plugin.install')
  @StreamedBody()
  @Describe('Install or upgrade a plug-in from a zip: the file of a multipart body, or the body itself', InstallView)
  async install(@Query() { dryRun }: InstallQuery, @Req() request: FastifyRequest): Promise<Answer> {
    const maxBytes = Math.min(this.settings.uploadLimitBytes, MAX_PACKAGE_BYTES);
    const { content } = await (request.isMultipart() ? readFormUpload : readRawUpload)(request, maxBytes);
    const zip = await buffer(new Measure(maxBytes).through(content));
    if (dryRun) return new Answer(await this.operations.preview(zip), { status: 200 });
    const installed = await this.operations.install(zip);
    return new Answer(installed, { status: installed.replaces ? 200 : 201 });
  }

  @Get(ONE)
  @Requires('plugins.plugin.read')
  @Describe("Show a plug-in's state, last error, recent log, and call counts and times", PluginDetails)
  details(@Param('id') id: string) {
    return this.operations.details(id);
  }

  @Delete(ONE)
  @Requires('plugins.plugin.install')
  @OwnTransaction()
  @Describe('Uninstall a plug-in, and keep its data', PluginView)
  uninstall(@Param('id') id: string): Promise<PluginStatus> {
    return this.operations.uninstall(id);
  }

  @Action(`${ONE}/disable`)
  @Requires('plugins.plugin.enable')
  @OwnTransaction()
  @Describe('Stop a plug-in, once its calls under way have ended', PluginView)
  disable(@Param('id') id: string): Promise<PluginStatus> {
    return this.operations.disable(id);
  }

  @Action(`${ONE}/enable`)
  @Requires('plugins.plugin.enable')
  @OwnTransaction()
  @Describe('Start a plug-in that is disabled or has failed', PluginView)
  enable(@Param('id') id: string): Promise<PluginStatus> {
    return this.operations.enable(id);
  }

  @Get(`${ONE}/purge`)
  @Requires('plugins.plugin.purge')
  @Describe('Show what a purge would delete', PurgeView)
  planPurge(@Param('id') id: string): Promise<PurgePlan> {
    return this.operations.planPurge(id);
  }

  @Action(`${ONE}/purge`)
  @Requires('plugins.plugin.purge')
  @OwnTransaction()
  @Describe('Delete the data of an uninstalled plug-in', PurgeView)
  purge(@Param('id') id: string, @Body() { confirmation }: PurgeConfirmation): Promise<PurgePlan> {
    return this.operations.purge(id, confirmation);
  }

  @Get(`${ONE}/settings`)
  @Requires('plugins.plugin.configure')
  @Describe("Show a plug-in's settings, and which of its secrets are set", PluginSettingsView)
  describeSettings(@Param('id') id: string) {
    return this.operations.describeSettings(id);
  }

  @Patch(`${ONE}/settings`)
  @Requires('plugins.plugin.configure')
  @Describe("Change a plug-in's settings and secrets", PluginSettingsView)
  changeSettings(@Param('id') id: string, @Body() changes: PluginSettingChanges) {
    return this.operations.changeSettings(id, changes);
  }
}
