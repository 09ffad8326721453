import { Body, Controller, Get, Query } from '@nestjs/common';
import { Action, Describe, Id, pageOf, Paging, Requires, type Page, type PageRequest } from '../../http/index.js';
import { Admission } from '../admission.js';
import { VariablesBody } from '../instances/instance-shapes.js';
import { AssignBody, TaskQuery, TaskSummary, TaskView } from './task-shapes.js';
import { MANAGE_TASKS, UserTasks } from './user-tasks.js';

const WORK = 'workflow.task.work';

@Controller('workflow/tasks')
export class TasksController {
  constructor(
    private readonly admission: Admission,
    private readonly tasks: UserTasks,
  ) {}

  @Get()
  @Requires(WORK)
  @Describe('List the tasks that are assigned or offered to the caller, oldest first', pageOf(TaskSummary))
  list(@Query() query: TaskQuery, @Paging() paging: PageRequest): Promise<Page<TaskSummary>> {
    return this.tasks.list(query, paging);
  }

  @Get(':id')
  @Requires(WORK)
  @Describe('Get a task, with its variables and its form', TaskView)
  get(@Id() id: string): Promise<TaskView> {
    return this.tasks.get(id);
  }

  @Action(':id/claim')
  @Requires(WORK)
  @Describe('Take a task that is offered to the caller', TaskSummary)
  claim(@Id() id: string): Promise<TaskSummary> {
    return this.admission.admit(() => this.tasks.claim(id));
  }

  @Action(':id/unclaim')
  @Requires(WORK)
  @Describe('Give a claimed task back to its candidates', TaskSummary)
  unclaim(@Id() id: string): Promise<TaskSummary> {
    return this.admission.admit(() => this.tasks.unclaim(id));
  }

  @Action(':id/assign')
  @Requires(MANAGE_TASKS)
  @Describe('Give a task to any user', TaskSummary)
  assign(@Id() id: string, @Body() { assignee }: AssignBody): Promise<TaskSummary> {
    return this.admission.admit(() => this.tasks.assign(id, assignee));
  }

  @Action(':id/complete')
  @Requires(WORK)
  @Describe('Complete a task with variables that fit its form, and run the process on', TaskSummary)
  complete(@Id() id: string, @Body() { variables }: VariablesBody): Promise<TaskSummary> {
    return this.admission.admit(() => this.tasks.complete(id, variables));
  }
}
