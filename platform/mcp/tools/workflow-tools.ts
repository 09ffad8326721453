import { z } from 'zod';
import { changeResult, pageResult, readResult } from './results.js';
import { defineRouteTool, idempotencyKey, jsonObject, paging, type Tool } from './tool.js';

const taskId = z.guid().describe('From list_tasks.');

export const WORKFLOW_TOOLS: readonly Tool[] = [
  defineRouteTool({
    name: 'list_workflows',
    description: 'List the business processes that can be started.',
    effect: 'reads',
    input: paging,
    route: ['GET', '/workflow/definitions'],
    request: (query) => ({ query }),
    result: pageResult,
  }),
  defineRouteTool({
    name: 'start_workflow',
    description: 'Start a process, and run it until it ends or waits, as for a task. Its steps may change records.',
    effect: 'changes',
    input: {
      processDefinitionKey: z.string().describe('Its key, from list_workflows.'),
      variables: jsonObject.optional().describe('What the process starts with, by name.'),
      businessKey: z.string().optional().describe('Names the record that this run is about.'),
      idempotencyKey,
    },
    route: ['POST', '/workflow/process-instances'],
    request: ({ idempotencyKey, ...body }) => ({ body, idempotencyKey }),
    result: changeResult,
  }),
  defineRouteTool({
    name: 'get_workflow_instance',
    description: 'See where a started process stands, with its variables.',
    effect: 'reads',
    input: { id: z.guid().describe('The processInstanceId, from start_workflow or a task.') },
    route: ['GET', '/workflow/process-instances/{id}'],
    request: ({ id }) => ({ id }),
    result: readResult,
  }),
  defineRouteTool({
    name: 'list_tasks',
    description: 'List the open workflow tasks that are assigned or offered to you, oldest first.',
    effect: 'reads',
    input: {
      processInstanceId: z.guid().optional().describe('Only those of this run of a process.'),
      all: z.boolean().optional().describe("Everyone's tasks, if you may manage them."),
      ...paging,
    },
    route: ['GET', '/workflow/tasks'],
    request: (query) => ({ query }),
    result: pageResult,
  }),
  defineRouteTool({
    name: 'get_task',
    description: "Read a task with its variables and its form. The form's schema says what complete_task needs.",
    effect: 'reads',
    input: { id: taskId },
    route: ['GET', '/workflow/tasks/{id}'],
    request: ({ id }) => ({ id }),
    result: readResult,
  }),
  defineRouteTool({
    name: 'complete_task',
    description: 'Complete a task, such as an approval, and run its process on. It cannot be taken back.',
    effect: 'changes',
    input: { id: taskId, variables: jsonObject.optional().describe("The answers to the task's form."), idempotencyKey },
    route: ['POST', '/workflow/tasks/{id}/complete'],
    request: ({ id, variables, idempotencyKey }) => ({ id, body: { variables }, idempotencyKey }),
    result: changeResult,
  }),
];
