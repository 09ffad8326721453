import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditTrail } from '../../audit/audit-trail.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const state = z.record(z.string(), z.unknown()).nullish();
const change = z.object({
  entity: z.string().max(100),
  recordId: z.union([z.string().min(1).max(200), z.int()]),
  before: state,
  after: state,
});

@Injectable()
export class AuditSeam implements Seam {
  constructor(private readonly trail: AuditTrail) {}

  open({ owner }: SeamPlugin): HostCalls {
    const audit = this.trail.forOwner(owner);
    return { 'audit.record': databaseCall(change, (given) => audit.record(given)) };
  }
}
