import { z } from 'zod';
import { hasPermission, requirePermission } from '../../security/permission-check.js';
import { queuedCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam } from './seam.js';

const question = z.object({ permission: z.string().max(200) });

export class PermissionCheckSeam implements Seam {
  open(): HostCalls {
    return {
      'permissionCheck.has': queuedCall(question, ({ permission }) => hasPermission(permission)),
      'permissionCheck.require': queuedCall(question, ({ permission }) => requirePermission(permission)),
    };
  }
}
