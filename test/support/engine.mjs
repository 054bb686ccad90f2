import { expect } from 'vitest';
import { readConfig } from '../../src/config/load.ts';
import { builtInDialects } from '../../src/dialects/registry.ts';
import { readDocument } from '../../src/dialects/templates.ts';
import { memorySource } from '../../src/repository/source.ts';
import { lint } from '../../src/run/lint.ts';
import { block } from './text.mjs';

export { block };

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** A config from YAML text, from a whole config as data, or from one rule, which is then called `r`. */
export function configOf(config, others = {}) {
  const whole = config.rules || config.extends ? config : { rules: { r: config } };
  const text = typeof config === 'string' ? block(config) : JSON.stringify(whole);
  return readConfig('.bracelint.yml', memorySource({ '.bracelint.yml': text, ...others }).read);
}

/** A test names each option by itself, and `lint` takes them in groups. */
function grouped({
  paths,
  named,
  dialect,
  tolerate,
  directories,
  shard,
  fix,
  force,
  once,
  locked,
  baseline,
  accept,
  listing,
  ...others
}) {
  return {
    ...others,
    files: { paths, named, dialect, tolerate, directories, shard },
    fix: fix ? { force, once, locked } : undefined,
    baseline: baseline || accept ? { entries: baseline, accept } : undefined,
    report: { listing },
  };
}

/** Lints files in memory. `files` may be one nginx text. */
export function run(config, files, options = {}) {
  const named = typeof files === 'string' ? { 'nginx.conf': files } : files;
  const texts = mapValues(named, (value) => (typeof value === 'string' ? block(value) : value));
  const result = lint({ source: memorySource(texts), config: configOf(config), ...grouped(options) });
  return {
    ...result,
    after: { ...texts, ...Object.fromEntries(result.changes.map(({ path, newText }) => [path, newText])) },
  };
}

/** The option `change` for a run that reports only what these earlier versions of its files lack. */
export function newOnly(files) {
  const source = memorySource(files);
  return { source, paths: new Set(Object.keys(files)), newOnly: { source } };
}

/** Findings as `file:line`, then the severity unless it is an error, then `held` if the fix was held back. */
export function places({ findings }) {
  return findings.map(({ file, line, severity, heldBack }) =>
    [`${file}:${line}`, severity !== 'error' && severity, heldBack && 'held'].filter(Boolean).join(' '),
  );
}

export const check = (config, files, options) => places(run(config, files, options));

/** One side of a text in which a line that starts with `-` is there only before, and one with `+` only after. */
function side(diff, sign) {
  const lines = block(diff).split(/(?<=\n)/);
  const marked = lines.some((line) => /^[-+]/.test(line));
  const kept = lines.filter((line) => !/^[-+]/.test(line) || line[0] === sign);
  return marked ? kept.map((line) => (line === '\n' ? line : line.slice(1))).join('') : lines.join('');
}

/** Fixes files that are written as diffs, and checks the exact result and that a second run changes nothing. */
export function expectFix(config, diffs, options = {}) {
  const named = typeof diffs === 'string' ? { 'nginx.conf': diffs } : diffs;
  const bytes = (sign) => mapValues(named, (diff) => Buffer.from(side(diff, sign)));
  const result = run(config, bytes('-'), { fix: true, ...options });
  expect(mapValues(result.after, String)).toEqual(mapValues(bytes('+'), String));
  expect(run(config, bytes('+'), { fix: true, ...options }).changes).toEqual([]);
  return result;
}

/** Checks that nothing changes, and that the first finding's fix is held back for this reason. */
export function expectHeld(config, files, reason, options = {}) {
  const { changes, findings } = run(config, files, { fix: true, ...options });
  expect(changes.map(({ newText }) => newText)).toEqual([]);
  expect(findings.find(({ rule }) => rule !== 'syntax')).toMatchObject({
    fixable: false,
    heldBack: expect.stringMatching(reason),
  });
}

export const remove = (forbid, more = {}) => ({ forbid, fix: 'remove', ...more });

export const parseAs = (dialect, text, path = 'file') => readDocument(path, text, builtInDialects.get(dialect));

/** A tree in one line: words are parted by `|`, a block's children are in braces, and raw text is in angle brackets. */
export function sketch(doc, node = doc.root) {
  if (node.type === 'raw' || node.type === 'comment') return `${node.type}<${doc.slice(node)}>`;
  const inside = node.children.map((child) => sketch(doc, child)).join(' ');
  if (node.type === 'root') return inside;
  return node.words.join('|') + (node.type === 'block' ? `{${inside}}` : ';');
}
