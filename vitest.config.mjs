import { defineConfig } from 'vitest/config';
import { packModule } from './scripts/pack-loader.mjs';

export default defineConfig({
  plugins: [{ name: 'rule-packs', transform: (text, id) => (id.endsWith('.yml') ? packModule(text) : undefined) }],
  test: { include: ['test/**/*.test.{js,mjs,ts}'], testTimeout: 60_000, hookTimeout: 60_000 },
});
