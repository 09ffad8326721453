import { Controller, Get } from '@nestjs/common';
import {
  Describe,
  Field,
  oneOf,
  Optional,
  Page,
  pageOf,
  Paging,
  Requires,
  text,
  type PageRequest,
} from '../http/index.js';
import { PluginHost, type PluginStatus } from './plugin-host.js';

class PluginView {
  @Field(text(), 'If the manifest could not be read, the same as source.') id!: string;
  @Optional(text()) version?: string;
  @Optional(text()) name?: string;
  @Optional(text({ max: 65_536 })) description?: string;
  @Field(text(), 'The name of its folder or zip.') source!: string;
  @Field(oneOf(['RUNNING', 'FAILED'])) state!: string;
  @Optional(text({ max: 65_536 }), 'Why it failed to start.') error?: string;
}

@Controller('plugins')
export class PluginsController {
  constructor(private readonly host: PluginHost) {}

  @Get()
  @Requires('plugins.plugin.read')
  @Describe('List the plug-ins with their states', pageOf(PluginView))
  list(@Paging() paging: PageRequest): Page<PluginStatus> {
    return Page.of(this.host.list(), paging);
  }
}
