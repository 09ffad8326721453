import { lazyPart, type Area } from '../../frame/area.js';
import { EDIT, RUN, SCHEDULE } from './permissions.js';

export const area: Area = {
  routes: [
    {
      path: '/reports/library',
      permission: RUN,
      screen: lazyPart(() => import('./library/library-screen.js'), 'LibraryScreen'),
    },
    {
      path: '/reports/library/view/*',
      permission: RUN,
      screen: lazyPart(() => import('./viewing/report-screen.js'), 'ReportScreen'),
    },
    {
      path: '/reports/library/manage/*',
      permission: EDIT,
      screen: lazyPart(() => import('./managing/manage-screen.js'), 'ManageScreen'),
    },
    {
      path: '/reports/library/edit/*',
      permission: EDIT,
      screen: lazyPart(() => import('./editor/editor-screen.js'), 'EditorScreen'),
    },
    { path: '/reports/runs', permission: RUN, screen: lazyPart(() => import('./runs/runs-screen.js'), 'RunsScreen') },
    { path: '/reports/runs/:id', permission: RUN, screen: lazyPart(() => import('./runs/run-screen.js'), 'RunScreen') },
    {
      path: '/reports/schedules',
      permission: SCHEDULE,
      screen: lazyPart(() => import('./schedules/schedules-screen.js'), 'SchedulesScreen'),
    },
    {
      path: '/reports/schedules/new',
      permission: SCHEDULE,
      screen: lazyPart(() => import('./schedules/new-schedule.js'), 'NewSchedule'),
    },
    {
      path: '/reports/schedules/:id',
      permission: SCHEDULE,
      screen: lazyPart(() => import('./schedules/schedule-screen.js'), 'ScheduleScreen'),
    },
  ],
  recordParts: [
    { slot: 'print', component: lazyPart(() => import('./print/print-menu.js'), 'PrintMenu') },
    {
      slot: 'actions',
      entities: ['ReportDataSource'],
      permission: 'reports.data-source.manage',
      component: lazyPart(() => import('./sources/test-connection.js'), 'TestConnection'),
    },
  ],
};
