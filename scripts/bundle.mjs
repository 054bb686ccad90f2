// Builds dist/. `node scripts/bundle.mjs cli` builds that one bundle and leaves the rest.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { packs } from './pack-loader.mjs';

const require = createRequire(import.meta.url);

// esbuild would copy every export of a module of Node's for each file that imports it as a whole.
const wholeModules = {
  name: 'whole-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|path)$/ }, ({ path, kind, namespace }) =>
      kind === 'import-statement' && namespace === 'file' ? { path, namespace: 'whole' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'whole' }, ({ path }) => ({
      contents: `const whole = require('${path}'); export default whole; export const { posix } = whole;`,
    }));
  },
};

// The same code as yaml's build for Node, but as modules, so that what is unused is left out and the rest starts sooner.
const alias = { yaml: './node_modules/yaml/browser/index.js' };

const common = { alias, bundle: true, platform: 'node', target: 'node20', legalComments: 'none', plugins: [packs] };
const quick = { plugins: [packs, wholeModules] };
const withRequire = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

// The command is CommonJS because Node starts it several milliseconds sooner than a module.
const bundles = {
  cli: {
    ...quick,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/command.js',
    minify: true,
    external: ['./server.js'],
  },
  server: { entryPoints: ['src/server/main.ts'], outfile: 'dist/server.js', minify: true },
  action: { entryPoints: ['src/action/main.ts'], outfile: 'dist/action.js', minify: true },
  library: { entryPoints: ['src/index.ts'], outfile: 'dist/index.mjs', format: 'esm', banner: { js: withRequire } },
};

async function writeLauncher() {
  // Pure ASCII is quicker to load. esbuild escapes all but regex literals.
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const body = fs.readFileSync('dist/command.js', 'utf8').replace(/[\x80-\uffff]/g, escaped);
  const code = `(function (require, LAUNCH) {${body}})\n`;
  fs.writeFileSync('dist/command.js', code);
  const id = createHash('sha256').update(code).digest('hex').slice(0, 16);
  const launcher = { entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js', define: { COMMAND_ID: `"${id}"` } };
  await build({ ...common, ...quick, ...launcher, banner: { js: '#!/usr/bin/env node' } });
  fs.chmodSync('dist/cli.js', 0o755);
}

function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const entries = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim() : '';
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  fs.writeFileSync('dist/licenses.txt', [...new Set(entries)].sort().join(`\n${'-'.repeat(80)}\n\n`));
}

/** Emits declarations and keeps those that the library's entry reaches. */
function writeTypes() {
  const tsc = path.join(path.dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', 'src'];
  execFileSync(process.execPath, [tsc, ...flags, '--outDir', 'dist/all-types'], { stdio: 'inherit' });
  const reached = new Set(['index.d.ts']);
  for (const file of reached) {
    const text = fs.readFileSync(path.join('dist/all-types', file), 'utf8');
    for (const [, target] of text.matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
      reached.add(path.join(path.dirname(file), `${target}.d.ts`));
    }
    fs.cpSync(path.join('dist/all-types', file), path.join('dist/types', file));
  }
  fs.rmSync('dist/all-types', { recursive: true });
  fs.writeFileSync('dist/types/package.json', '{ "type": "module" }\n');
}

async function writeSchema() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/config/schema.ts'],
    format: 'cjs',
    write: false,
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, require);
  fs.writeFileSync('dist/schema.json', `${JSON.stringify(module.exports.jsonSchema(), null, 2)}\n`);
}

const only = process.argv.slice(2);
if (only.length === 0) fs.rmSync('dist', { recursive: true, force: true });
const inputs = [];
for (const name of only.length > 0 ? only : Object.keys(bundles)) {
  const { metafile } = await build({ ...common, ...bundles[name], metafile: true });
  inputs.push(...Object.keys(metafile.inputs));
  if (name === 'cli') await writeLauncher();
}
if (only.length === 0) {
  writeLicences(inputs);
  writeTypes();
  await writeSchema();
}
