// Imports go one way, types included.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { root } from './support/machine.mjs';

const read = (file) => fs.readFileSync(root + file, 'utf8');
const layerOf = (file) => (file.includes('/') ? file.split('/')[0] : '');
const sources = fs.readdirSync(`${root}src`, { recursive: true }).filter((file) => file.endsWith('.ts'));
const importsOf = (file) =>
  [...read(`src/${file}`).matchAll(/(?:from |import\()'(\.[^']+\.js)'/g)].map(([, target]) =>
    path.posix.join(file, '..', target),
  );
// The table in the manual is the rule.
const layers = ['', ...[...read('docs/architecture.md').matchAll(/^\| `(\w+)\/` \|/gm)].map(([, name]) => name)];

it('has a row in the architecture for every folder', () => {
  expect(new Set(sources.map(layerOf))).toEqual(new Set(layers));
});

it('lets each folder import only from those above it', () => {
  const upward = sources
    .filter((file) => file !== 'index.ts')
    .flatMap((file) =>
      importsOf(file)
        .filter((target) => layers.indexOf(layerOf(target)) > layers.indexOf(layerOf(file)))
        .map((target) => `${file} imports ${target}`),
    );
  expect(upward).toEqual([]);
});

it('lets nothing but the dialects and the config know a dialect by name', () => {
  const knowing = sources.filter(
    (file) =>
      layerOf(file) !== 'dialects' && /dialects\/(?!contract)\w+\/|dialect\.name [!=]==/.test(read(`src/${file}`)),
  );
  expect(knowing).toEqual([]);
});

it('names only source files that exist, in docs, packs and comments', () => {
  const texts = ['docs', 'rules', 'src'].flatMap((folder) =>
    fs.readdirSync(root + folder, { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const missing = texts
    .filter((file) => /\.(?:md|yml|ts)$/.test(file))
    .flatMap((file) => [...read(file).matchAll(/(?<=[ `])[a-z][a-z/-]*\.ts\b/g)].map(([name]) => ({ file, name })))
    .filter(({ name }) => !sources.some((source) => `/src/${source}`.endsWith(`/${name}`)));
  expect(missing).toEqual([]);
});

it('has no files that import each other in a circle', () => {
  const left = new Map(sources.map((file) => [file, importsOf(file).map((target) => target.replace(/js$/, 'ts'))]));
  // Files that import none of those that are left are peeled off, until only circles and what leads to them remain.
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const [file, targets] of left) if (!targets.some((target) => left.has(target))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});
