import type { CallInfo, WorkflowSeams, WorkflowTask } from '../../../../api/v1/index.js';
import { callHost, registerCallback } from '../host.js';

export const workflowSeams: WorkflowSeams = {
  taskHandlers: {
    register(handler) {
      if (typeof handler?.execute !== 'function') {
        throw new TypeError('taskHandlers.register: the handler needs an execute function.');
      }
      const { key, permission } = handler;
      const execute = (task: WorkflowTask, ctx: CallInfo) => handler.execute(task, ctx);
      return registerCallback('taskHandlers.register', { key, permission }, execute);
    },
  },
  workflows: {
    start: (request) => callHost('workflows.start', request),
    sendMessage: (message) => callHost('workflows.sendMessage', message),
    sendSignal: (signal) => callHost('workflows.sendSignal', signal),
  },
};
