import { message } from '../../../api/v1/index.js';
import { boolean, Field, listOf, Optional, text } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  combine,
  partial,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

export const MAX_CHECKS = 100;

export class PlannedCheck {
  @Field(text(), 'What to look at, such as "Thickness".') name!: string;
  @Optional(text(), 'What it should be, such as "2.0 to 2.2 mm".') expected?: string;
}

class PlanTerms {
  @Field(boolean(), 'Whether each receipt of the item opens an inspection. True at first.') onReceipt!: boolean;
  @Field(boolean(), "Whether each work order's output of it does. True at first.") onProduction!: boolean;
  @Field(listOf(PlannedCheck, { max: MAX_CHECKS }), 'Copied into each new inspection.') checks!: PlannedCheck[];
}

export class NewInspectionPlan extends partial(PlanTerms) {
  @Field(code()) itemCode!: string;
}

export class InspectionPlanChange extends combine(partial(PlanTerms), VersionCheck) {}

export class InspectionPlan extends combine(ArchivableRecord, PlanTerms) {
  @Field(code()) itemCode!: string;
}

export const PLANS: RecordKind<InspectionPlan> = {
  name: 'inspection-plans',
  noun: message('quality.plan'),
  shape: InspectionPlan,
  table: 'quality__plan',
  search: ['itemCode'],
  order: 'itemCode',
};
