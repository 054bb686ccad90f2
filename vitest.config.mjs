import { defineConfig } from 'vitest/config';
import { compiledSource } from './scripts/compiled-source.mjs';

const ALL = 'test/**/*.test.{js,mjs,ts}';
const SPAWNING = [
  'test/{action,cli,server}/**/*.test.mjs',
  'test/{docs,installed,packs}.test.mjs',
  'test/fix/programs.test.mjs',
];

export default defineConfig({
  plugins: [compiledSource],
  test: {
    // The default would leave a core idle.
    maxWorkers: '100%',
    globalSetup: 'test/support/set-up.mjs',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // No test changes a module, so a worker need load the source only once. But a worker that has grown is slow to
    // start a process, so the files that start many have workers of their own.
    projects: [
      { extends: true, test: { name: 'core', include: [ALL], exclude: SPAWNING, isolate: false } },
      { extends: true, test: { name: 'built', include: SPAWNING, isolate: false } },
    ],
  },
});
