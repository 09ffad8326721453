import { Global, Module } from '@nestjs/common';
import { Background } from '../background/background.js';
import type { ErpModule } from '../module/erp-module.js';
import { Pruner } from '../pruning/pruner.js';
import { Settings } from '../settings/settings.js';
import { Admission } from './admission.js';
import { DefinitionsController } from './definitions/definitions.controller.js';
import { Definitions } from './definitions/definitions.js';
import { Deployments } from './definitions/deployments.js';
import { StartEvents } from './definitions/start-events.js';
import { Evaluator } from './expressions/evaluator.js';
import { HandlerRegistry } from './handler-registry.js';
import { InstanceStore } from './instances/instance-store.js';
import { InstanceViews } from './instances/instance-views.js';
import { InstancesController } from './instances/instances.controller.js';
import { OperateInstances } from './instances/operate-instances.js';
import { LIMITS } from './limits.js';
import { CreateWorkflows } from './migrations/001-create-workflows.js';
import { pingHandler } from './ping-handler.js';
import { Runner } from './runner.js';
import { TasksController } from './tasks/tasks.controller.js';
import { UserTasks } from './tasks/user-tasks.js';
import { Worker } from './worker.js';
import { WorkflowService } from './workflow-service.js';

@Global()
@Module({
  controllers: [DefinitionsController, InstancesController, TasksController],
  providers: [
    Admission,
    Background,
    Definitions,
    Deployments,
    Evaluator,
    HandlerRegistry,
    InstanceStore,
    InstanceViews,
    OperateInstances,
    Runner,
    StartEvents,
    UserTasks,
    Worker,
    WorkflowService,
  ],
  exports: [Definitions, Deployments, WorkflowService],
})
class WorkflowModule {
  constructor(workflows: WorkflowService, pruner: Pruner, settings: Settings) {
    workflows.forOwner('core:workflow').taskHandlers.register(pingHandler);
    const days = Math.max(LIMITS.historyDays, settings.historyDays);
    pruner.add(`DELETE FROM workflow__instance WHERE ended_at < now() - interval '${days} days'`);
  }
}

export const workflowModule: ErpModule = {
  name: 'workflow',
  nestModule: WorkflowModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateWorkflows],
};
