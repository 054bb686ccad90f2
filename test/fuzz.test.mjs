// Seeded properties over mutated samples. `npm run fuzz` runs 30 times as many cases; FUZZ_SEED picks other ones.
import fc from 'fast-check';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { braceLint, braceParse, braceStringify } from '../src/index.ts';
import { lineChanges, splitLines } from '../src/report/hunks.ts';
import { finishesWithin } from '../src/select/time-limit.ts';
import { ParseError } from '../src/syntax/faults.ts';
import { Flag } from '../src/syntax/node.ts';
import { configOf, parseAs, run } from './support/engine.mjs';
import { root } from './support/machine.mjs';
import { samples } from './support/samples.mjs';

const long = process.env.npm_lifecycle_event === 'fuzz';
const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: long ? 3000 : 100 };
const timeout = long ? 3_600_000 : undefined;

const PIECES = [
  ...'{}[]();,"\'\\#/*=:<>$%!@`\n\r\t \x01\x02é',
  ...[
    '\\\n',
    '\n\n',
    '\r\n',
    '//',
    '/*',
    '*/',
    '${',
    '=>',
    '<<E\n',
    '\nE\n',
    '{{',
    '}}',
    '{%',
    '%}',
    '<%',
    '%>',
    '"""',
  ],
  ...[
    '\nelse {}',
    ' a b;',
    '\nx { }\n',
    '{% if a %}',
    '{% else %}',
    '{% endif %}',
    '<% end %>',
    '\n# note\n',
    '\n#endif\n',
  ],
];

const mutation = fc.record({
  at: fc.nat(),
  cut: fc.constantFrom(0, 0, 0, 1, 1, 4, 30),
  piece: fc.constantFrom('', '', ...PIECES),
});

function mutate(text, mutations) {
  return mutations.reduce((current, { at, cut, piece }) => {
    const offset = at % (current.length + 1);
    return current.slice(0, offset) + piece + current.slice(offset + cut);
  }, text);
}

/** Checks a property. A hang must fail the test with its case, and not stop the whole run. */
function holds(arbitraries, test, numRuns = settings.numRuns) {
  let latest;
  const property = fc.property(...arbitraries, (...values) => {
    latest = values;
    test(...values);
  });
  const finished = finishesWithin(numRuns * 500, () => fc.assert(property, { ...settings, numRuns }));
  expect(finished, `hangs on ${JSON.stringify(latest)}`).toBe(true);
}

function tryParse(dialect, text, path) {
  try {
    return parseAs(dialect, text, path);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    expect(error.start).toBeGreaterThanOrEqual(0);
    expect(error.start).toBeLessThanOrEqual(text.length);
    return undefined;
  }
}

/** Every node's words and nesting, less the nodes that `isGone` names. A list reads the same with or without blocks. */
function shape(node, isGone = () => false) {
  const children = node.children.filter((child) => child.hasWords && !isGone(child));
  if (node.has(Flag.List) && children.every(({ type }) => type !== 'block'))
    return { type: 'statement', name: node.parent.has(Flag.List) ? '' : node.name };
  const isValue = node.type === 'statement' && (node.parent.has(Flag.List) || node.has(Flag.Assigned));
  if (isValue) return { type: 'statement', name: node.parent.has(Flag.List) ? '' : node.name };
  return { type: node.type, words: node.words, children: children.map((child) => shape(child, isGone)) };
}

function allNodes(node) {
  return node.children.flatMap((child) => (child.hasWords ? [child, ...allNodes(child)] : []));
}

function isSubsequence(part, whole) {
  let at = 0;
  for (const char of whole) if (char === part[at]) at++;
  return at === part.length;
}

describe.each(samples)('mutations of $path', ({ path, dialect, text }) => {
  const mutated = fc.array(mutation, { maxLength: 4 }).map((mutations) => mutate(text, mutations));
  const config = { ...configOf({ rules: {} }), location: { root: `${root}test/samples`, inGit: false } };
  const processor = unified().use(braceParse, { dialect }).use(braceLint, { config }).use(braceStringify).freeze();
  const fix = (rules, value) => run({ rules }, { [path]: Buffer.from(value) }, { fix: true, dialect });

  it('give a tree or a located error, and print back exactly', { timeout }, () => {
    holds([mutated], (value) => {
      tryParse(dialect, value, path);
      expect(String(processor.processSync({ path, value }))).toBe(value);
    });
  });

  it('lose only the nodes that a removal names, and nothing to a second run', { timeout }, () => {
    let removed = 0;
    holds([mutated, fc.array(fc.nat(), { minLength: 1, maxLength: 3 })], (value, picks) => {
      const doc = tryParse(dialect, value, path);
      const nodes = doc ? allNodes(doc.root) : [];
      const names = picks
        .map((pick) => nodes[pick % nodes.length]?.name ?? 'old')
        .filter((name) => !/["\\]/.test(name));
      const rules = { r: { forbid: ['old', ...names.map((name) => `"${name}"`)], fix: 'remove' } };
      const { changes, fixed, findings } = fix(rules, value);
      if (!doc) expect(changes).toEqual([]);
      for (const { rule, severity, heldBack } of findings)
        if (rule === 'r' && severity === 'error') expect(heldBack).toBeTruthy();
      if (changes.length === 0) return;
      removed++;
      const [{ newText }] = changes;
      const gone = new Set(fixed.map(({ line, column }) => doc.lines.startOf(line) + column - 1));
      expect(isSubsequence(newText, value)).toBe(true);
      expect(shape(parseAs(dialect, newText, path).root)).toEqual(shape(doc.root, ({ start }) => gone.has(start)));
      expect(fix(rules, newText).changes).toEqual([]);
    });
    expect(removed).toBeGreaterThan(settings.numRuns / 10);
  });

  it('still parse after any mix of fixes, whose line changes give the same text', { timeout }, () => {
    const added = fc.constantFrom('zz 1;', 'zz = 1', 'zz => 1', '"zz": 1', 'zz {\n}', 'zz 1; # }', '<match>', '');
    const rule = fc.oneof(
      added.map((insert) => ({ in: '* {}', require: 'zz', fix: { set: insert || 'zz' } })),
      added.map((replace) => ({ forbid: '... *old*', fix: { replace } })),
      fc.constantFrom('comment-out', 'remove').map((how) => ({ forbid: '* > *e*', fix: how, prune: true })),
      fc
        .tuple(fc.constantFrom('kept', 'old', '\\d+', '\\{', 'zz'), fc.constantFrom('', ...PIECES))
        .map(([code, replace]) => ({ code, fix: { replace } })),
    );
    holds(
      [mutated, fc.array(rule, { minLength: 1, maxLength: 3 })],
      (value, list) => {
        const rules = Object.fromEntries(list.entries());
        const [change] = fix(rules, value).changes;
        if (!change) return;
        const again = fix(rules, change.newText);
        expect(again.findings.map((finding) => finding.rule)).not.toContain('syntax');
        expect(again.changes).toEqual([]);
        const lines = splitLines(value);
        for (const { first, removed, added: written } of lineChanges(change).reverse())
          expect(lines.splice(first - 1, removed.length, ...written)).toEqual(removed);
        expect(lines.join('')).toBe(change.newText);
      },
      settings.numRuns / 2,
    );
  });
});
