import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { WorkflowSeams } from '../../api/v1/index.js';
import { moduleRegistrant, type Registrant } from '../background/owned-registry.js';
import { runInCall, systemCall } from '../context/call-context.js';
import { readBody } from '../http/shapes/read-shape.js';
import { InstalledModules } from '../module/erp-module.js';
import { Database } from '../persistence/database.js';
import { Definitions } from './definitions/definitions.js';
import { BPMN_FILE_NAME, Deployments } from './definitions/deployments.js';
import { HandlerRegistry } from './handler-registry.js';
import { MessageBody, SignalBody, StartBody } from './instances/instance-shapes.js';
import type { BpmnFile } from './model/parse-bpmn.js';
import { Runner } from './runner.js';

/** Workflows as modules and plug-ins use them. */
@Injectable()
export class WorkflowService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly definitions: Definitions,
    private readonly deployments: Deployments,
    private readonly handlers: HandlerRegistry,
    private readonly modules: InstalledModules,
    private readonly runner: Runner,
  ) {}

  /** @param owner `core:<module>` */
  forOwner(owner: string): WorkflowSeams {
    return this.forRegistrant(moduleRegistrant(owner));
  }

  forRegistrant(registrant: Registrant): WorkflowSeams {
    const workflows = this.runner.workflowsOf(registrant.owner);
    // In savepoints, so that a caller who catches a failure goes on with nothing of it stored.
    return {
      taskHandlers: { register: (handler) => this.handlers.add(registrant, handler) },
      workflows: {
        start: (request) => this.database.savepoint(() => workflows.start(readBody(StartBody, request))),
        sendMessage: (message) => this.database.savepoint(() => workflows.sendMessage(readBody(MessageBody, message))),
        sendSignal: (signal) => this.database.savepoint(() => workflows.sendSignal(readBody(SignalBody, signal))),
      },
    };
  }

  /** The core's processes are deployed before any plug-in starts, so none can take their keys. */
  async onModuleInit(): Promise<void> {
    for (const { name, folder } of this.modules.all) {
      const files = readProcessFiles(fileURLToPath(folder));
      if (files.length === 0) continue;
      const registrant = moduleRegistrant(`core:${name}`);
      const deploy = () => this.database.transaction(() => this.deployments.deployAll(registrant.owner, files));
      await runInCall(systemCall(registrant.owner), deploy);
      this.definitions.offer(registrant);
    }
  }
}

function readProcessFiles(moduleFolder: string): BpmnFile[] {
  const folder = path.join(moduleFolder, 'processes');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => BPMN_FILE_NAME.test(name)) : [];
  return names.sort().map((name) => ({ name: `processes/${name}`, bytes: readFileSync(path.join(folder, name)) }));
}
