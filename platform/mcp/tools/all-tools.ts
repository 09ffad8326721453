import { z } from 'zod';
import { hasPermission } from '../../security/permission-check.js';
import type { PluginTool, PluginTools } from '../plugin-tools.js';
import type { ToolChoice } from '../tool-choice.js';
import { RECORD_TOOLS } from './record-tools.js';
import { REPORT_TOOLS } from './report-tools.js';
import { changeResult, readResult } from './results.js';
import { idempotencyKey, readInput, type InputSchema, type Tool } from './tool.js';
import { WORKFLOW_TOOLS } from './workflow-tools.js';

export const CORE_TOOLS: readonly Tool[] = [...RECORD_TOOLS, ...WORKFLOW_TOOLS, ...REPORT_TOOLS];

const withKey = z.looseObject({ idempotencyKey });
const KEY_PROPERTY = (z.toJSONSchema(withKey) as InputSchema).properties;

/** A plug-in's tools were chosen when it registered them. */
export function toolsOnOffer(choice: ToolChoice, pluginTools: PluginTools): Tool[] {
  return [...CORE_TOOLS.filter(({ name }) => choice.allows(name)), ...pluginTools.list().map(fromPlugin)];
}

/** Its endpoint checks the input. */
function fromPlugin({ name, description, inputSchema, effect, permission, path }: PluginTool): Tool {
  const isRead = effect === 'reads';
  return {
    name,
    description,
    effect,
    inputSchema: isRead ? inputSchema : { ...inputSchema, properties: { ...inputSchema.properties, ...KEY_PROPERTY } },
    isUsable: () => hasPermission(permission),
    async run(given, workbench) {
      const { idempotencyKey, ...body } = readInput(withKey, given);
      const answer = await workbench.send({ method: 'POST', path, body, idempotencyKey });
      return isRead ? readResult(answer) : changeResult(answer);
    },
  };
}
