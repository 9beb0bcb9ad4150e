import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/**/fixtures/**'],
    globalSetup: ['test/build.ts'],
    env: { NAMESNIFF_CACHE_DIR: join(tmpdir(), `namesniff-test-cache-${userInfo().uid}`) },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
