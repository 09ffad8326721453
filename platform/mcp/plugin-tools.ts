import { Injectable } from '@nestjs/common';
import type { Registration } from '../../api/v1/index.js';
import type { Effect, InputSchema } from './tools/tool.js';

/** Between a plug-in's id and its tool's name. Neither can hold it, nor can the name of one of the server's tools. */
export const TOOL_NAME_SEPARATOR = '__';

export interface PluginTool {
  readonly name: string;
  readonly description: string;
  readonly inputSchema: InputSchema;
  readonly effect: Effect;
  readonly permission: string;
  /** The endpoint that runs it, below `/api/v1`. */
  readonly path: string;
  /** During an upgrade two versions have registered it, of which a caller sees one. */
  readonly isVisible: () => boolean;
}

/** The tools of all running plug-ins. */
@Injectable()
export class PluginTools {
  private readonly tools = new Set<PluginTool>();

  add(tool: PluginTool): Registration {
    this.tools.add(tool);
    return { close: () => void this.tools.delete(tool) };
  }

  list(): PluginTool[] {
    return [...this.tools].filter(({ isVisible }) => isVisible());
  }
}
