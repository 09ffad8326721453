import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { EntityCatalog } from './api/entity-catalog.js';
import { Operations } from './api/operations.js';
import { McpRoute } from './mcp-route.js';
import { PluginTools } from './plugin-tools.js';
import { ToolChoice } from './tool-choice.js';

@Global()
@Module({
  providers: [EntityCatalog, McpRoute, Operations, PluginTools, ToolChoice],
  exports: [PluginTools, ToolChoice],
})
class McpModule {}

export const mcpModule: ErpModule = { name: 'mcp', nestModule: McpModule, folder: new URL('.', import.meta.url) };
