import { Global, Module } from '@nestjs/common';
import { ReportLibraryFacade } from '../../api/v1/index.js';
import { Background } from '../../platform/background/background.js';
import { Mailer } from '../../platform/mail/mailer.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { ReportDraftsController } from './editing/drafts.controller.js';
import { LibraryEditingController } from './editing/editing.controller.js';
import { Editor } from './editing/editor.js';
import { Inspector } from './editing/inspector.js';
import { LibraryVersionsController } from './editing/versions.controller.js';
import { Versions } from './editing/versions.js';
import { LibraryController } from './library/library.controller.js';
import { Library } from './library/library.js';
import { Originals } from './library/originals.js';
import { StoredEntries } from './library/stored-entries.js';
import { CreateLibrary } from './migrations/001-create-library.js';
import { ReportsFacade } from './reports.facade.js';
import { PackageLoader } from './running/load-package.js';
import { ReportOpener } from './running/report-opener.js';
import { ReportRunningController } from './running/running.controller.js';
import { Failures } from './runs/failures.js';
import { Owners } from './runs/owners.js';
import { Postman } from './runs/postman.js';
import { Results } from './runs/results.js';
import { RunAccess } from './runs/run-access.js';
import { RunStore } from './runs/run-store.js';
import { RunWorker } from './runs/run-worker.js';
import { ReportRunsController } from './runs/runs.controller.js';
import { Runs } from './runs/runs.js';
import { Planner } from './schedules/planner.js';
import { ReportSchedulesController } from './schedules/schedules.controller.js';
import { Schedules } from './schedules/schedules.js';
import { Timetable } from './schedules/timetable.js';
import { OutsideSources } from './sources/outside-sources.js';
import { DataSourcesController } from './sources/sources.controller.js';
import { RenderTask } from './workflow/render-task.js';

const LIBRARY = [Editor, Inspector, Library, Originals, OutsideSources, StoredEntries, Versions];
const RUNNING = [PackageLoader, RenderTask, ReportOpener, { provide: ReportLibraryFacade, useClass: ReportsFacade }];
const RUNS = [Background, Failures, Mailer, Owners, Postman, Results, RunAccess, Runs, RunStore, RunWorker];
const SCHEDULES = [Planner, Schedules, Timetable];

@Global()
@Module({
  controllers: [
    DataSourcesController,
    LibraryController,
    LibraryEditingController,
    LibraryVersionsController,
    ReportDraftsController,
    ReportRunningController,
    ReportRunsController,
    ReportSchedulesController,
  ],
  providers: [...LIBRARY, ...RUNNING, ...RUNS, ...SCHEDULES],
  exports: [ReportLibraryFacade],
})
class ReportsModule {}

export const reportsModule: ErpModule = {
  name: 'reports',
  nestModule: ReportsModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateLibrary],
};
