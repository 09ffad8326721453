import { PACKAGE_ROOT } from '../../testing/command.js';

export * from '../../testing/command.js';
export const PROJECT_ROOT = `${PACKAGE_ROOT}/`;
