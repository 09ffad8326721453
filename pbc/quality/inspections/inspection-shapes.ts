import { message } from '../../../api/v1/index.js';
import {
  boolean,
  Field,
  instant,
  listOf,
  nullable,
  oneOf,
  Optional,
  text,
  uuid,
} from '../../../platform/http/index.js';
import {
  code,
  combine,
  number,
  positive,
  StateTable,
  StoredRecord,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';
import { MAX_CHECKS, PlannedCheck } from '../plans/plan-shapes.js';

const STATUSES = ['PENDING', 'APPROVED', 'PARTLY_REJECTED', 'REJECTED', 'CANCELLED'] as const;

class InspectionCheck extends PlannedCheck {
  @Optional(text(), 'What was found.') measured?: string;
  @Optional(boolean()) passed?: boolean;
}

const checks = listOf(InspectionCheck, { max: MAX_CHECKS });
const note = nullable(text({ min: 0, max: 1000 }));

export class Inspection extends StoredRecord {
  @Field(code()) code!: string;
  @Field(oneOf(STATUSES)) status!: (typeof STATUSES)[number];
  @Field(uuid(), 'The receipt or production output that is inspected.') movementId!: string;
  @Field(nullable(code()), 'PurchaseOrder or WorkOrder; null for a receipt entered by hand.') sourceType!:
    string | null;
  @Field(nullable(text())) sourceCode!: string | null;
  @Field(code()) itemCode!: string;
  @Field(code(), "The item's base unit, in which all quantities are.") uomCode!: string;
  @Field(code(), 'Where the goods arrived.') locationCode!: string;
  @Field(number()) quantity!: number;
  @Field(number()) rejectedQuantity!: number;
  @Field(number(), 'Rejected, and not yet released, scrapped or returned.') heldQuantity!: number;
  @Field(number()) releasedQuantity!: number;
  @Field(number()) scrappedQuantity!: number;
  @Field(number(), 'Sent back to the supplier from quarantine.') returnedQuantity!: number;
  @Field(nullable(code())) quarantineLocationCode!: string | null;
  @Field(checks) checks!: InspectionCheck[];
  @Field(note) note!: string | null;
  @Field(nullable(text())) decidedBy!: string | null;
  @Field(nullable(instant())) decidedAt!: Date | null;
}

export class Findings {
  @Optional(checks) checks?: InspectionCheck[];
  @Optional(note) note?: string | null;
}

export class NewInspection extends Findings {
  @Optional(text(), "A purchase order's or work order's code. Its oldest delivery without an inspection is taken.")
  sourceCode?: string;
  @Optional(code(), 'Needed if that order brought several items.') itemCode?: string;
  @Optional(uuid(), 'In place of sourceCode: a receipt or a production output, which may be inspected again.')
  movementId?: string;
}

export class InspectionChange extends combine(Findings, VersionCheck) {}

export class Rejection extends InspectionChange {
  @Optional(positive(), 'All of it if left out. The rest is accepted.') quantity?: string;
  @Optional(code(), 'Where the goods are now, if they have moved since they arrived.') locationCode?: string;
  @Optional(code(), 'The oldest quarantine location if left out.') quarantineLocationCode?: string;
}

export class Disposal extends VersionCheck {
  @Optional(positive(), 'All that is held if left out.') quantity?: string;
  @Optional(text({ min: 0, max: 1000 }), 'Goes on the stock movement.') note?: string;
}

export class Release extends Disposal {
  @Optional(code(), 'Where the goods first arrived if left out.') toLocationCode?: string;
}

export const INSPECTIONS: RecordKind<Inspection> = {
  name: 'inspections',
  noun: message('quality.inspection'),
  shape: Inspection,
  table: 'quality__inspection',
  search: ['code', 'sourceCode', 'itemCode', 'note'],
  order: '-createdAt,-code',
};

const STATES_BY_ACTION = {
  update: ['PENDING'],
  approve: ['PENDING'],
  reject: ['PENDING'],
  cancel: ['PENDING'],
  release: ['PARTLY_REJECTED', 'REJECTED'],
  scrap: ['PARTLY_REJECTED', 'REJECTED'],
} as const;

export type InspectionAction = keyof typeof STATES_BY_ACTION;

export const INSPECTION_STATES = new StateTable<Inspection['status'], InspectionAction>(
  INSPECTIONS.noun,
  STATES_BY_ACTION,
);
