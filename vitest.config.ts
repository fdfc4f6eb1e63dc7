import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build.ts'],
    // The default leaves one core idle, which doubles the time on a machine with two.
    maxWorkers: '100%',
    // Most tests start real processes; these limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
