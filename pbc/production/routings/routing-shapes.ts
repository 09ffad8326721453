import { message } from '../../../api/v1/index.js';
import { Field, listOf, nullable, Optional, text } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  combine,
  notNegative,
  number,
  partial,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';
import { withNumbers } from '../../../platform/records/lists/computed-fields.js';

const MAX_OPERATIONS = 200;

class OperationName {
  @Field(text()) name!: string;
  @Optional(nullable(text()), 'The machine or place.') workCenter?: string | null;
}

export class NewOperation extends OperationName {
  @Optional(notNegative(), 'Once for a work order.') setupMinutes?: string;
  @Optional(notNegative(), 'For each base unit of the output.') minutesPerUnit?: string;
}

export class Operation extends OperationName {
  @Field(nullable(number())) setupMinutes!: number | null;
  @Field(nullable(number())) minutesPerUnit!: number | null;
}

class RoutingSteps {
  @Field(text()) name!: string;
  @Field(listOf(NewOperation, { min: 1, max: MAX_OPERATIONS }), 'In order. A change replaces the list.')
  operations!: NewOperation[];
}

export class NewRouting extends RoutingSteps {
  @Field(code(), 'It never changes.') code!: string;
}

export class RoutingChange extends combine(partial(RoutingSteps), VersionCheck) {}

export class Routing extends ArchivableRecord {
  @Field(code()) code!: string;
  @Field(text()) name!: string;
  @Field(listOf(Operation)) operations!: Operation[];
}

export const ROUTINGS: RecordKind<Routing> = {
  name: 'routings',
  noun: message('production.routing.noun'),
  shape: Routing,
  table: 'production__routing',
  sql: { operations: withNumbers('record.operations', 'setupMinutes', 'minutesPerUnit') },
  search: ['code', 'name'],
  order: 'code',
};
