import { Injectable } from '@nestjs/common';
import type { HostCalls } from '../sandbox/host-call.js';
import type { Seam } from './seam.js';

@Injectable()
export class FormsSeam implements Seam {
  open(): HostCalls {
    return {};
  }
}
