import type { ToolCall, Tools } from '../../../../api/v1/index.js';
import { registerCallback } from '../host.js';

export const tools: Tools = {
  register(tool) {
    const { execute, ...definition } = tool;
    if (typeof execute !== 'function') throw new TypeError('tools.register: execute must be a function.');
    const run = (input: never, call: ToolCall) => tool.execute(input, call);
    return registerCallback('tools.register', { definition }, run);
  },
};
