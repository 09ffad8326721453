import type { Type } from '@nestjs/common';
import { AuditSeam } from './audit-seam.js';
import { EndpointsSeam } from './endpoints-seam.js';
import { EntitiesSeam } from './entities-seam.js';
import { EventsSeam } from './events-seam.js';
import { FacadesSeam } from './facades-seam.js';
import { FilesSeam } from './files-seam.js';
import { FormsSeam } from './forms-seam.js';
import { HttpSeam } from './http-seam.js';
import { JdbcSeam } from './jdbc-seam.js';
import { JobsSeam } from './jobs-seam.js';
import { LoggerSeam } from './logger-seam.js';
import { MessagesSeam } from './messages-seam.js';
import { MetadataSeam } from './metadata-seam.js';
import { PackageReaders } from './package-readers.js';
import { PermissionCheckSeam } from './permission-check-seam.js';
import { ReportsSeam } from './reports-seam.js';
import { ResourcesSeam } from './resources-seam.js';
import type { Seam } from './seam.js';
import { SettingsSeam } from './settings-seam.js';
import { ToolsSeam } from './tools-seam.js';
import { TransactionSeam } from './transaction-seam.js';
import { WorkflowSeam } from './workflow-seam.js';

/** The host's side of every seam, in the order in which they open. The guest's are in `guest/seams/context.ts`. */
export const SEAMS: readonly Type<Seam>[] = [
  MetadataSeam,
  MessagesSeam,
  AuditSeam,
  EventsSeam,
  JobsSeam,
  EntitiesSeam,
  FormsSeam,
  WorkflowSeam,
  EndpointsSeam,
  ToolsSeam,
  FacadesSeam,
  FilesSeam,
  HttpSeam,
  JdbcSeam,
  LoggerSeam,
  PermissionCheckSeam,
  ReportsSeam,
  ResourcesSeam,
  SettingsSeam,
  TransactionSeam,
  PackageReaders,
];
