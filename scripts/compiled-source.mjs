// A plugin for Vitest. Its own loader turns every call between modules into a getter's, which slows the parser and the
// gate. So tests that import from src/ get the source as esbuild compiles it, loaded by Node.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { packs } from './pack-loader.mjs';

const OUT = path.resolve('node_modules/.cache/bracelint-source');
const SOURCE = /(?:\.\.\/)+src\/([\w/-]+)\.ts/g;

function compile() {
  const tests = fs.readdirSync('test', { recursive: true }).filter((name) => name.endsWith('.mjs'));
  const names = tests.flatMap((name) =>
    [...fs.readFileSync(`test/${name}`, 'utf8').matchAll(SOURCE)].map(([, one]) => one),
  );
  fs.rmSync(OUT, { recursive: true, force: true });
  return build({
    entryPoints: [...new Set(names)].map((name) => `src/${name}.ts`),
    outbase: 'src',
    outdir: OUT,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    sourcemap: true,
    plugins: [packs],
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  });
}

let compiled;

export const compiledSource = {
  name: 'compiled-source',
  enforce: 'pre',
  async resolveId(id) {
    const [[, name] = []] = id.matchAll(SOURCE);
    if (!name) return undefined;
    compiled ??= compile();
    await compiled;
    return `${OUT}/${name}.mjs`;
  },
};
