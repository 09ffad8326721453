import { Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Module({})
class McpModule {}

export const mcpModule: ErpModule = { name: 'mcp', nestModule: McpModule, folder: new URL('.', import.meta.url) };
