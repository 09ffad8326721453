import { ForbiddenError } from '../../../api/v1/index.js';

/** @param line What `capabilities` lacks, as one line of YAML. */
export function undeclared(pluginId: string, deed: string, line: string): ForbiddenError {
  return new ForbiddenError(
    `The plug-in '${pluginId}' may not ${deed}. Add this under capabilities in its plugin.yml: ${line}`,
  );
}
