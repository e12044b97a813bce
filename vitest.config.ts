import { defineConfig } from 'vitest/config';

const project = (name: string, include: string, more = {}) => ({
  test: { name, include: [include], testTimeout: 60_000, hookTimeout: 60_000, ...more },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', 'test/*.test.ts'),
      project('cases', 'test/cases/*.test.ts'),
      project('browser', 'test/browser/*.test.ts', {
        globalSetup: 'test/browser/setup.ts',
        fileParallelism: false,
        testTimeout: 240_000,
        expect: { poll: { timeout: 15_000 } },
      }),
      project('package', 'test/package/*.test.ts', { testTimeout: 900_000 }),
    ],
  },
});
