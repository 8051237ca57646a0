import { defineConfig } from 'vitest/config';

/** The slow accuracy runs. One file at a time, since each may use every core and much memory. */
export default defineConfig({
  test: {
    include: ['tests/validate/**/*.validate.ts'],
    fileParallelism: false,
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
  },
});
