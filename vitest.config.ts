import { defineConfig } from 'vitest/config';

const suite = (name: string) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // By default a poll gives up after a second, which a busy machine can need for anything.
    expect: { poll: { timeout: 60_000 } },
  },
});

export default defineConfig({
  test: {
    projects: ['unit', 'corpus', 'browser', 'office', 'consumers', 'install'].map(suite),
    maxWorkers: 2,
  },
});
