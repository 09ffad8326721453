import { message, type WorkflowTask } from '../../../api/v1/index.js';
import { anyObject, Field, matching, Optional, text } from '../../../platform/http/index.js';
import { fieldsOf } from '../../../platform/http/shapes/field.js';
import { readBody } from '../../../platform/http/shapes/read-shape.js';
import { entryPath, format } from '../definition/field-types.js';
import type { Values } from '../parameters/parameter-reader.js';

// No plug-in can read such a key, so its process cannot use a report to get at data that it has no capability for.
const fileKey = matching(/^reports\/./, message('reports.expected.file-key'));

export class TaskInput {
  @Field(entryPath) reportPath!: string;
  @Optional(format) reportFormat?: string;
  @Optional(text()) reportRecordId?: string;
  @Optional(anyObject()) reportParameters?: Values;
  @Optional(fileKey) reportFileKey?: string;
}

/** Each value is the task's field of that name, or else the variable. */
export function readTaskInput({ fields, variables }: WorkflowTask): TaskInput {
  const given = [...fieldsOf(TaskInput).keys()].map((name) => [name, fields[name] ?? variables[name]]);
  return readBody(TaskInput, Object.fromEntries(given));
}
