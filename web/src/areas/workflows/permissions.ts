export const WORK = 'workflow.task.work';
export const MANAGE_TASKS = 'workflow.task.manage';
export const READ_DEFINITIONS = 'workflow.definition.read';
export const DEPLOY = 'workflow.definition.deploy';
export const START = 'workflow.instance.start';
export const READ_INSTANCES = 'workflow.instance.read';
export const MANAGE_INSTANCES = 'workflow.instance.manage';
