import { defineConfig } from 'vitest/config';
import { packModule } from './scripts/pack-loader.mjs';

export default defineConfig({
  plugins: [{ name: 'rule-packs', transform: (text, id) => (id.endsWith('.yml') ? packModule(text) : undefined) }],
  // No test changes a module, so each worker loads the source once. The default would leave a core idle.
  test: {
    include: ['test/**/*.test.{js,mjs,ts}'],
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
