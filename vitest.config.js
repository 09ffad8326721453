import { defineConfig } from 'vitest/config';

const SYSTEM_TESTS = '**/*.system.test.ts';
const FAULT_TESTS = '**/*.faults.test.ts';
const NEVER = ['**/node_modules/**', 'dist/**', 'data/**', 'plugins/**'];

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on two cores doubles the run.
    maxWorkers: '100%',
    // No test mocks a module, and loading ours again for each file costs more than a second of processor time.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    globalSetup: ['test/harness/global-set-up.ts'],
    projects: [
      {
        extends: true,
        test: { name: 'default', include: ['**/*.test.ts'], exclude: [...NEVER, SYSTEM_TESTS, FAULT_TESTS] },
      },
      { extends: true, test: { name: 'system', include: [SYSTEM_TESTS], exclude: NEVER } },
      { extends: true, test: { name: 'faults', include: [FAULT_TESTS], exclude: NEVER } },
    ],
  },
});
