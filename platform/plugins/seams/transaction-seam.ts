import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Database } from '../../persistence/database.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam } from './seam.js';

@Injectable()
export class TransactionSeam implements Seam {
  constructor(private readonly database: Database) {}

  open(): HostCalls {
    return {
      'transaction.run': databaseCall(z.object({}), (_args, caller) => this.database.savepoint(caller.runBlock)),
    };
  }
}
