import 'reflect-metadata';
import type { PluginPackage } from '../../../platform/plugins/package/load-package.js';
import { filesIn } from '../../../platform/plugins/package/package-files.js';
import { BPMN_FILE_NAME } from '../../../platform/workflow/definitions/deployments.js';
import { Evaluator } from '../../../platform/workflow/expressions/evaluator.js';
import { readBpmn } from '../../../platform/workflow/model/read-bpmn.js';

/** What would keep each of the package's BPMN files from being deployed. */
export async function checkProcesses({ files }: PluginPackage): Promise<string[]> {
  const problems: string[] = [];
  const evaluator = new Evaluator();
  for (const [name, bytes] of filesIn(files, 'processes', BPMN_FILE_NAME)) {
    await readBpmn({ name, bytes }, evaluator).catch((error: Error) => problems.push(error.message));
  }
  evaluator.onApplicationShutdown();
  return problems;
}
