import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes, VersionCheck } from '../../../platform/records/index.js';
import { InspectionDecisions } from './decide-inspection.js';
import {
  Disposal,
  Inspection,
  InspectionChange,
  INSPECTIONS,
  NewInspection,
  Rejection,
  Release,
} from './inspection-shapes.js';
import { InspectionOpener } from './open-inspection.js';
import { RejectedStock } from './rejected-stock.js';

@Controller('quality/inspections')
export class InspectionsController extends readRoutes(INSPECTIONS, 'quality.inspection') {
  constructor(
    private readonly opener: InspectionOpener,
    private readonly decisions: InspectionDecisions,
    private readonly rejectedStock: RejectedStock,
  ) {
    super();
  }

  @Post()
  @Requires('quality.inspection.create')
  @Describe("Open an inspection of a receipt or of a work order's output", Inspection)
  create(@Body() inspection: NewInspection) {
    return this.opener.openOnRequest(inspection);
  }

  @Patch(':id')
  @Requires('quality.inspection.update')
  @Describe("Record an inspection's findings", Inspection)
  update(@Id() id: string, @Body() change: InspectionChange) {
    return this.decisions.update(id, change);
  }

  @Action(':id/approve')
  @Requires('quality.inspection.decide')
  @Describe('Accept all of the goods', Inspection)
  approve(@Id() id: string, @Body() findings: InspectionChange) {
    return this.decisions.approve(id, findings);
  }

  @Action(':id/reject')
  @Requires('quality.inspection.decide')
  @Describe('Reject some or all of the goods, which go to quarantine', Inspection)
  reject(@Id() id: string, @Body() rejection: Rejection) {
    return this.decisions.reject(id, rejection);
  }

  @Action(':id/cancel')
  @Requires('quality.inspection.cancel')
  @Describe('Cancel a pending inspection', Inspection)
  cancel(@Id() id: string, @Body() check: VersionCheck) {
    return this.decisions.cancel(id, check);
  }

  @Action(':id/release')
  @Requires('quality.inspection.release')
  @Describe('Release rejected goods from quarantine', Inspection)
  release(@Id() id: string, @Body() release: Release) {
    return this.rejectedStock.release(id, release);
  }

  @Action(':id/scrap')
  @Requires('quality.inspection.scrap')
  @Describe('Scrap rejected goods', Inspection)
  scrap(@Id() id: string, @Body() disposal: Disposal) {
    return this.rejectedStock.scrap(id, disposal);
  }
}
