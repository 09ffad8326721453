import type { FormDefinition, Variables } from '../../../api/v1/index.js';
import { anyObject, boolean, Field, instant, listOf, nullable, oneOf, Optional, text, uuid } from '../../http/index.js';
import { nameField } from '../fields.js';
import { ActivityReference } from '../instances/instance-shapes.js';

const TASK_STATUSES = ['OPEN', 'COMPLETED', 'CANCELLED'];

export class TaskQuery {
  @Optional(oneOf(TASK_STATUSES), 'OPEN by default.') status?: string;
  @Optional(uuid()) processInstanceId?: string;
  @Optional(boolean(), "Everyone's tasks, and not only the caller's. Needs workflow.task.manage.") all?: boolean;
}

export class AssignBody {
  @Field(nullable(nameField()), 'A login name, or null to offer the task to its candidates again.') assignee!:
    string | null;
}

export class TaskSummary extends ActivityReference {
  @Field(uuid()) id!: string;
  @Field(nullable(text())) name!: string | null;
  @Field(nullable(text())) description!: string | null;
  @Field(oneOf(TASK_STATUSES)) status!: string;
  @Field(uuid()) processInstanceId!: string;
  @Field(nameField()) processDefinitionKey!: string;
  @Field(nullable(text())) processName!: string | null;
  @Field(nullable(nameField())) businessKey!: string | null;
  @Field(nullable(nameField()), 'Who has the task, or completed it.') assignee!: string | null;
  @Field(boolean(), 'Whether the assignee took the task, and so may give it back.') claimed!: boolean;
  @Field(listOf(nameField())) candidateUsers!: string[];
  @Field(listOf(nameField())) candidateRoles!: string[];
  @Field(nullable(nameField())) formKey!: string | null;
  @Field(nullable(instant())) dueAt!: Date | null;
  @Field(instant()) createdAt!: Date;
  @Field(nullable(instant())) endedAt!: Date | null;
}

export class TaskView extends TaskSummary {
  @Field(anyObject(), 'Those in scope, while the task is open.') variables!: Variables;
  @Optional(anyObject(), 'The form, with its schema and uiSchema.') form?: FormDefinition;
}
