import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { ForbiddenError, type Variables } from '../../../api/v1/index.js';
import { currentCall } from '../../context/call-context.js';
import {
  Action,
  anyObject,
  Describe,
  Id,
  pageOf,
  Paging,
  Requires,
  type Page,
  type PageRequest,
} from '../../http/index.js';
import { Admission } from '../admission.js';
import type { Definition } from '../definitions/definitions.js';
import { UPLOADED } from '../owners.js';
import { SEND_PERMISSION, START_PERMISSION } from '../rights.js';
import { Runner } from '../runner.js';
import { isAmong } from '../tasks/candidates.js';
import {
  CancelBody,
  HistoryView,
  IncidentQuery,
  IncidentView,
  InstanceQuery,
  InstanceSummary,
  InstanceView,
  MessageBody,
  OutcomeView,
  ReceiversView,
  ReceiverView,
  SignalBody,
  StartBody,
  VariablesBody,
} from './instance-shapes.js';
import { InstanceViews } from './instance-views.js';
import { OperateInstances } from './operate-instances.js';

@Controller('workflow')
export class InstancesController {
  private readonly workflows;

  constructor(
    runner: Runner,
    private readonly admission: Admission,
    private readonly operate: OperateInstances,
    private readonly views: InstanceViews,
  ) {
    this.workflows = runner.workflowsOf(UPLOADED);
  }

  @Post('process-instances')
  @Requires(START_PERMISSION)
  @Describe('Start a process, and run it until it ends or waits', OutcomeView)
  async start(@Body() body: StartBody): Promise<OutcomeView> {
    const outcome = await this.admission.admit(() => this.workflows.start(body, requireCandidateStarter));
    return { id: outcome.processInstanceId, ...outcome };
  }

  @Get('process-instances')
  @Requires('workflow.instance.read')
  @Describe('List instances, newest first', pageOf(InstanceSummary))
  list(@Query() query: InstanceQuery, @Paging() paging: PageRequest): Promise<Page<InstanceSummary>> {
    return this.views.list(query, paging);
  }

  @Get('process-instances/:id')
  @Requires('workflow.instance.read')
  @Describe('Get an instance, with its variables and where it stands', InstanceView)
  get(@Id() id: string): Promise<InstanceView> {
    return this.views.get(id);
  }

  @Get('process-instances/:id/variables')
  @Requires('workflow.instance.read')
  @Describe("Get an instance's variables", anyObject())
  async variables(@Id() id: string): Promise<Variables> {
    return (await this.views.get(id)).variables;
  }

  @Patch('process-instances/:id')
  @Requires('workflow.instance.manage')
  @Describe("Set some of a running instance's variables", InstanceView)
  async setVariables(@Id() id: string, @Body() { variables }: VariablesBody): Promise<InstanceView> {
    await this.admission.admit(() => this.operate.setVariables(id, variables));
    return this.views.get(id);
  }

  @Get('process-instances/:id/history')
  @Requires('workflow.instance.read')
  @Describe('List what happened to an instance, oldest first', pageOf(HistoryView))
  history(@Id() id: string, @Paging() paging: PageRequest): Promise<Page<HistoryView>> {
    return this.views.history(id, paging);
  }

  @Action('process-instances/:id/cancel')
  @Requires('workflow.instance.manage')
  @Describe('End an instance, with its tasks, timers and incidents', InstanceView)
  async cancel(@Id() id: string, @Body() { reason }: CancelBody): Promise<InstanceView> {
    await this.admission.admit(() => this.operate.cancel(id, reason));
    return this.views.get(id);
  }

  @Action('messages')
  @Requires(SEND_PERMISSION)
  @Describe('Send a message to the instance that waits for it, or start the process that begins with it', ReceiverView)
  sendMessage(@Body() body: MessageBody): Promise<ReceiverView> {
    return this.admission.admit(() => this.workflows.sendMessage(body));
  }

  @Action('signals')
  @Requires(SEND_PERMISSION)
  @Describe('Send a signal to every instance and process that waits for it', ReceiversView)
  sendSignal(@Body() body: SignalBody): Promise<ReceiversView> {
    return this.admission.admit(() => this.workflows.sendSignal(body));
  }

  @Get('incidents')
  @Requires('workflow.instance.read')
  @Describe('List the steps that failed and wait to be retried, oldest first', pageOf(IncidentView))
  incidents(@Query() query: IncidentQuery, @Paging() paging: PageRequest): Promise<Page<IncidentView>> {
    return this.views.incidents(query, paging);
  }

  @Action('incidents/:id/retry')
  @Requires('workflow.instance.manage')
  @Describe('Run a failed step again, after setting any variables given', InstanceView)
  async retry(@Id() id: string, @Body() { variables }: VariablesBody): Promise<InstanceView> {
    return this.views.get(await this.admission.admit(() => this.operate.retry(id, variables)));
  }
}

function requireCandidateStarter({ key, model }: Definition): void {
  const { starterUsers, starterRoles } = model.graph;
  if (isAmong(currentCall().principal, { candidateUsers: starterUsers, candidateRoles: starterRoles })) return;
  throw new ForbiddenError(`Only these may start '${key}': ${[...starterRoles, ...starterUsers].join(', ')}.`);
}
