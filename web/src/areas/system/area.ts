import { lazyPart, type Area } from '../../frame/area.js';

const PLUGINS = { path: '/plugins', permission: 'plugins.plugin.read' };
const JOBS = { path: '/jobs', permission: 'jobs.job.read' };
const DEAD_LETTERS = { path: '/events/dead-letters', permission: 'events.delivery.read' };
const FILES = { path: '/files', permission: 'files.file.read' };

export const area: Area = {
  menus: [PLUGINS, JOBS, DEAD_LETTERS, FILES].map((menu, order) => ({ ...menu, order, section: 'System' })),
  routes: [
    { ...PLUGINS, screen: lazyPart(() => import('./plugins/plugin-list.js'), 'PluginList') },
    { ...PLUGINS, path: '/plugins/:id', screen: lazyPart(() => import('./plugins/plugin-page.js'), 'PluginPage') },
    { ...JOBS, screen: lazyPart(() => import('./jobs/jobs.js'), 'Jobs') },
    { ...DEAD_LETTERS, screen: lazyPart(() => import('./events/dead-letters.js'), 'DeadLetters') },
    { ...FILES, screen: lazyPart(() => import('./files/file-browser.js'), 'FileBrowser') },
  ],
};
