import { defineConfig } from 'vitest/config';

/** The slow accuracy runs. */
export default defineConfig({
  test: {
    include: ['tests/validate/**/*.validate.ts'],
    // A file solves on a single thread, so each core takes one.
    maxWorkers: '100%',
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
  },
});
