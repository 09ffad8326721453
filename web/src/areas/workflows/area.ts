import { lazyPart, type Area } from '../../frame/area.js';
import { READ_DEFINITIONS, READ_INSTANCES, WORK } from './permissions.js';

const section = 'Workflows';

export const area: Area = {
  menus: [
    { path: '/workflow/tasks', permission: WORK },
    { path: '/workflow/definitions', section, order: 800, permission: READ_DEFINITIONS },
    { path: '/workflow/process-instances', section, order: 810, permission: READ_INSTANCES },
    { path: '/workflow/incidents', section, order: 820, permission: READ_INSTANCES },
  ],
  routes: [
    { path: '/workflow/tasks', permission: WORK, screen: lazyPart(() => import('./tasks/inbox.js'), 'Inbox') },
    {
      path: '/workflow/tasks/:id',
      permission: WORK,
      screen: lazyPart(() => import('./tasks/task-screen.js'), 'TaskScreen'),
    },
    {
      path: '/workflow/definitions',
      permission: READ_DEFINITIONS,
      screen: lazyPart(() => import('./definitions/definitions-screen.js'), 'DefinitionsScreen'),
    },
    {
      path: '/workflow/definitions/:id',
      permission: READ_DEFINITIONS,
      screen: lazyPart(() => import('./definitions/definition-screen.js'), 'DefinitionScreen'),
    },
    {
      path: '/workflow/process-instances',
      permission: READ_INSTANCES,
      screen: lazyPart(() => import('./instances/instances-table.js'), 'InstancesScreen'),
    },
    {
      path: '/workflow/process-instances/:id',
      permission: READ_INSTANCES,
      screen: lazyPart(() => import('./instances/instance-screen.js'), 'InstanceScreen'),
    },
    {
      path: '/workflow/incidents',
      permission: READ_INSTANCES,
      screen: lazyPart(() => import('./instances/incidents.js'), 'IncidentsScreen'),
    },
  ],
};
