import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { ProcessStart, TaskHandler, WorkflowMessage, WorkflowSignal } from '../../../api/v1/index.js';
import type { Registrant } from '../../background/owned-registry.js';
import { Database } from '../../persistence/database.js';
import { Definitions } from '../../workflow/definitions/definitions.js';
import { BPMN_FILE_NAME, Deployments } from '../../workflow/definitions/deployments.js';
import { WorkflowService } from '../../workflow/workflow-service.js';
import { filesIn } from '../package/package-files.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const registration = z.object({ key: z.string(), permission: z.string().min(1).max(200).optional() });

@Injectable()
export class WorkflowSeam implements Seam {
  private readonly registrants = new WeakMap<SeamPlugin, Registrant>();

  constructor(
    private readonly database: Database,
    private readonly definitions: Definitions,
    private readonly deployments: Deployments,
    private readonly service: WorkflowService,
  ) {}

  open(plugin: SeamPlugin): HostCalls {
    const registrant = { owner: plugin.owner, isStarted: false, isVisible: plugin.isVisible };
    this.registrants.set(plugin, registrant);
    plugin.own(this.definitions.offer(registrant));
    const { taskHandlers, workflows } = this.service.forRegistrant(registrant);
    // The service checks these requests as it checks those of the HTTP routes, and the engine what a handler returns.
    return {
      'taskHandlers.register': plugin.registrationCall(
        registration,
        ({ key, permission }, execute) =>
          taskHandlers.register({ key, permission, execute: execute as TaskHandler['execute'] }),
        ({ key }) => `task ${key}`,
      ),
      'workflows.start': databaseCall(z.custom<ProcessStart>(), (request) => workflows.start(request)),
      'workflows.sendMessage': databaseCall(z.custom<WorkflowMessage>(), (message) => workflows.sendMessage(message)),
      'workflows.sendSignal': databaseCall(z.custom<WorkflowSignal>(), (signal) => workflows.sendSignal(signal)),
    };
  }

  async afterStart(plugin: SeamPlugin): Promise<void> {
    const files = filesIn(plugin.files, 'processes', BPMN_FILE_NAME).map(([name, bytes]) => ({ name, bytes }));
    await this.deployments.deployAll(plugin.owner, files);
    const registrant = this.registrants.get(plugin);
    if (registrant) this.database.afterCommit(() => (registrant.isStarted = true));
  }
}
