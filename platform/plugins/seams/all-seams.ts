import type { Type } from '@nestjs/common';
import { EndpointsSeam } from './endpoints-seam.js';
import { FilesSeam } from './files-seam.js';
import { JdbcSeam } from './jdbc-seam.js';
import { LoggerSeam } from './logger-seam.js';
import { MetadataSeam } from './metadata-seam.js';
import { PermissionCheckSeam } from './permission-check-seam.js';
import { ReportsSeam } from './reports-seam.js';
import { ResourcesSeam } from './resources-seam.js';
import type { Seam } from './seam.js';

/** The host's side of every seam, in the order in which they open. The guest's are in `guest/seams/context.ts`. */
export const SEAMS: readonly Type<Seam>[] = [
  MetadataSeam,
  EndpointsSeam,
  FilesSeam,
  JdbcSeam,
  LoggerSeam,
  PermissionCheckSeam,
  ReportsSeam,
  ResourcesSeam,
];
