import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Many tests run the real solver, and share two cores.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
