import type { Variables } from '../../../api/v1/index.js';
import {
  anyObject,
  boolean,
  Field,
  instant,
  integer,
  listOf,
  nullable,
  oneOf,
  Optional,
  text,
  uuid,
} from '../../http/index.js';
import { nameField } from '../fields.js';
import { HISTORY_TYPES } from '../run/history.js';
import { INSTANCE_STATUSES } from './instance-store.js';

export class VariablesBody {
  @Optional(anyObject(), 'JSON values by name.') variables?: Variables;
}

export class StartBody extends VariablesBody {
  @Field(nameField()) processDefinitionKey!: string;
  @Optional(nameField(), 'Names the record that the instance is about.') businessKey?: string;
}

export class SignalBody extends VariablesBody {
  @Field(nameField(), 'Its name in the model.') name!: string;
}

export class MessageBody extends SignalBody {
  @Optional(uuid()) processInstanceId?: string;
  @Optional(nameField()) businessKey?: string;
  @Optional(nameField(), "Matched against the message's correlation key in the model.") correlationKey?: string;
}

export class CancelBody {
  @Optional(text({ max: 1000 }), 'Kept in the history.') reason?: string;
}

export class InstanceQuery {
  @Optional(nameField()) processDefinitionKey?: string;
  @Optional(nameField()) businessKey?: string;
  @Optional(oneOf(INSTANCE_STATUSES)) status?: string;
}

export class IncidentQuery {
  @Optional(uuid()) processInstanceId?: string;
}

export class ReceiverView {
  @Field(uuid()) processInstanceId!: string;
}

export class ReceiversView {
  @Field(listOf(uuid())) processInstanceIds!: string[];
}

export class OutcomeView extends ReceiverView {
  @Field(uuid(), 'The same as processInstanceId.') id!: string;
  @Field(boolean()) ended!: boolean;
  @Field(anyObject()) variables!: Variables;
}

export class InstanceSummary extends ReceiverView {
  @Field(uuid(), 'The same as processInstanceId.') id!: string;
  @Field(uuid()) definitionId!: string;
  @Field(nameField()) processDefinitionKey!: string;
  @Field(nullable(text())) processName!: string | null;
  @Field(integer({ min: 1 })) version!: number;
  @Field(nullable(nameField())) businessKey!: string | null;
  @Field(oneOf(INSTANCE_STATUSES)) status!: string;
  @Field(boolean()) ended!: boolean;
  @Field(integer({ min: 0 })) incidentCount!: number;
  @Field(text()) startedBy!: string;
  @Field(instant()) startedAt!: Date;
  @Field(nullable(instant())) endedAt!: Date | null;
}

/** An element of a diagram. In a called process, the definition is not that of the instance. */
export class ActivityReference {
  @Field(uuid()) definitionId!: string;
  @Field(nameField()) activityId!: string;
}

export class ActiveActivity extends ActivityReference {
  @Optional(text()) name?: string;
  @Field(text(), 'The BPMN element, such as userTask.') type!: string;
  @Field(oneOf(['task', 'timer', 'message', 'signal', 'pause', 'incident', 'join', 'children'])) waitsFor!: string;
  @Optional(uuid(), 'The id of the task or the incident.') waitId?: string;
  @Optional(nameField(), 'The name of the message or the signal.') eventName?: string;
  @Optional(instant()) dueAt?: Date;
}

export class InstanceView extends InstanceSummary {
  @Field(anyObject()) variables!: Variables;
  @Field(listOf(ActiveActivity)) activeActivities!: ActiveActivity[];
}

export class HistoryView extends ActivityReference {
  @Field(instant()) at!: string;
  @Field(oneOf(HISTORY_TYPES)) type!: string;
  @Field(text(), 'Whose request or timer led to it.') by!: string;
  @Optional(text()) activityName?: string;
  @Optional(listOf(nameField()), 'The flows that were taken.') flowIds?: string[];
  @Optional(text({ max: 4000 })) detail?: string;
}

export class IncidentView extends ActivityReference {
  @Field(uuid()) id!: string;
  @Field(uuid()) processInstanceId!: string;
  @Field(nameField()) processDefinitionKey!: string;
  @Field(text({ max: 4000 })) message!: string;
  @Field(nullable(listOf(nameField())), 'The step goes on by itself once one is registered.') awaitedHandlers!:
    string[] | null;
  @Field(instant()) createdAt!: Date;
}
