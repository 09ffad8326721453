import { Injectable } from '@nestjs/common';
import {
  INSPECTION_APPROVED,
  INSPECTION_REJECTED,
  InventoryFacade,
  message,
  type EventBus,
  type InspectionApproved,
} from '../../../api/v1/index.js';
import { currentCall } from '../../../platform/context/call-context.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { Events } from '../../../platform/events/events.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records, type VersionCheck } from '../../../platform/records/index.js';
import { INSPECTIONS, type Inspection, type InspectionChange, type Rejection } from './inspection-shapes.js';
import { InspectionLock, type LockedInspection } from './lock-inspection.js';

/** What can be done with a pending inspection. */
@Injectable()
export class InspectionDecisions {
  private readonly bus: EventBus;

  constructor(
    private readonly records: Records,
    private readonly inventory: InventoryFacade,
    private readonly lock: InspectionLock,
    events: Events,
  ) {
    this.bus = events.forOwner('core:quality');
    this.bus.declare(INSPECTION_APPROVED);
    this.bus.declare(INSPECTION_REJECTED);
  }

  async update(id: string, change: InspectionChange): Promise<Inspection> {
    const { inspection } = await this.lock.takeFor('update', id, change);
    return this.records.save(INSPECTIONS, inspection, change);
  }

  async cancel(id: string, check: VersionCheck): Promise<Inspection> {
    const { inspection } = await this.lock.takeFor('cancel', id, check);
    return this.records.save(INSPECTIONS, inspection, { status: 'CANCELLED' });
  }

  async approve(id: string, findings: InspectionChange): Promise<Inspection> {
    const locked = await this.lock.takeFor('approve', id, findings);
    const approved = await this.decide(locked, { ...findings, status: 'APPROVED' });
    await this.bus.publish({ topic: INSPECTION_APPROVED, aggregateId: id, payload: summaryOf(locked) });
    return approved;
  }

  async reject(id: string, rejection: Rejection): Promise<Inspection> {
    const locked = await this.lock.takeFor('reject', id, rejection);
    const inspected = new Decimal(locked.exact.quantity);
    const {
      quantity: rejectedQuantity = inspected.toFixed(),
      locationCode = locked.inspection.locationCode,
      checks,
      note,
    } = rejection;
    if (inspected.lt(rejectedQuantity)) {
      const problem = message('quality.inspection.more-than-inspected', { quantity: inspected.toFixed() });
      throw invalidFields([{ field: 'quantity', message: problem }]);
    }
    const quarantineLocationCode = await this.quarantineFor(rejection);
    const status = inspected.eq(rejectedQuantity) ? 'REJECTED' : 'PARTLY_REJECTED';
    const rejected = await this.decide(locked, { status, checks, note, rejectedQuantity, quarantineLocationCode });
    const payload = { ...summaryOf(locked), rejectedQuantity, locationCode, quarantineLocationCode };
    await this.bus.publish({ topic: INSPECTION_REJECTED, aggregateId: id, payload });
    return rejected;
  }

  private decide({ inspection }: LockedInspection, values: object): Promise<Inspection> {
    const decidedBy = currentCall().principal.label;
    return this.records.save(INSPECTIONS, inspection, { ...values, decidedBy, decidedAt: new Date() });
  }

  private async quarantineFor({ quarantineLocationCode: code }: Rejection): Promise<string> {
    if (code === undefined) return this.inventory.provideQuarantine();
    const [location] = await this.inventory.findLocations([code]);
    if (location?.type === 'QUARANTINE' && !location.archived) return code;
    throw invalidFields([
      { field: 'quarantineLocationCode', message: message('quality.inspection.no-quarantine', { code }) },
    ]);
  }
}

function summaryOf({ inspection, exact }: LockedInspection): InspectionApproved {
  const { code, sourceType, sourceCode, itemCode } = inspection;
  const source = sourceType && sourceCode ? { type: sourceType, code: sourceCode } : null;
  return { code, source, itemCode, quantity: exact.quantity };
}
