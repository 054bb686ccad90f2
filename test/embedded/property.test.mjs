// biome-ignore-all lint/suspicious/noTemplateCurlyInString: a variable of nginx, which HCL must escape
// After a fix the host has the same data but for one string, which is what the fix makes of it as a file of its own.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Document, parse, Scalar, visit } from 'yaml';
import { cached } from '../../src/collections.ts';
import { applyEdits } from '../../src/edit/fix.ts';
import { memorySource } from '../../src/repository/source.ts';
import { lint } from '../../src/run/lint.ts';
import { configOf, parseAs, remove } from '../support/engine.mjs';

const configs = new Map();
const RULES = [
  remove('old'),
  remove(['old', 'zone_*'], { prune: true }),
  { forbid: 'old', fix: 'comment-out' },
  { forbid: 'old <a>', fix: { replace: 'fresh {\n  was <a>;\n\n  note "a: #b";\n}' } },
  { in: 'zone_*', require: 'added', fix: { insert: 'added \'it\' "is";' } },
  { in: 'zone_*', require: 'keep 9', fix: { set: 'keep 9;' } },
  { code: '\\bold\\b', fix: { replace: 'fresh' } },
];
const configFor = (rule) => cached(configs, rule, () => configOf({ ...rule, dialect: 'nginx' }));

const statement = fc
  .tuple(
    fc.constantFrom('old', 'keep', 'other'),
    fc.constantFrom('1', '"a: b"', "'é #'", '$uri', '"\\"x"', '- |', '${v}'),
  )
  .map(([name, value]) => [`${name} ${value};`]);

/** A config as a list of lines, one level of which is indented by `unit`. */
const linesOf = (unit) =>
  fc.letrec((tie) => ({
    body: fc.array(tie('node'), { minLength: 1, maxLength: 4 }).map((nodes) => nodes.flat()),
    node: fc.oneof(
      { maxDepth: 2 },
      statement,
      fc.tuple(statement, statement).map((pair) => [pair.join(' ')]),
      fc.tuple(fc.constantFrom('', '# key: |'), statement).map((lines) => lines.flat()),
      statement.map((line) => [`zone_a { ${line} }`]),
      fc
        .tuple(fc.constantFrom('zone_a', 'zone_b', 'old'), tie('body'))
        .map(([name, body]) => [`${name} {`, ...body.map((line) => line && unit + line), '}']),
    ),
  })).body;

const config = fc
  .constantFrom('  ', '    ', '\t')
  .chain(linesOf)
  .map((lines) => `first 1;\n${lines.join('\n')}\n`);

/** Each gives the data around a config. */
const SHAPES = [
  (text) => ({ kind: 'ConfigMap', data: { before: 'a\n  b\n', 'nginx.conf': text, after: 'old 1;\n# c\n' }, n: 1 }),
  (text) => [{ name: 'Copy it', copy: { content: text, dest: '/etc/nginx/nginx.conf' } }, 'old'],
  (text) => ({ a: [[{ nginx_conf: text }]] }),
];

function fixed(path, text, rule) {
  const result = lint({ source: memorySource({ [path]: text }), config: configFor(rule), fix: {} });
  for (const { oldText, edits, newText } of result.changes) expect(applyEdits(oldText, edits)).toBe(newText);
  expect(result.files).toBe(1);
  const isRefused = result.findings.some(({ heldBack }) => /exactly into/.test(heldBack ?? ''));
  return { text: result.changes[0]?.newText ?? text, isRefused };
}

const chance = (seed, numRuns) => ({ seed, numRuns });

it('holds for YAML, as the `yaml` package writes and reads it', () => {
  const counts = { changed: 0, refused: 0 };
  const style = fc.record({
    type: fc.constantFrom(
      ...Array(3).fill(Scalar.BLOCK_LITERAL),
      Scalar.BLOCK_FOLDED,
      Scalar.QUOTE_DOUBLE,
      Scalar.QUOTE_SINGLE,
    ),
    indent: fc.integer({ min: 2, max: 5 }),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(0, 30),
    doubleQuotedAsJSON: fc.boolean(),
    eol: fc.constantFrom('\n', '\r\n'),
    isStripped: fc.boolean(),
  });
  const property = fc.property(
    config,
    fc.constantFrom(...RULES),
    fc.constantFrom(...SHAPES),
    style,
    (whole, rule, shape, { type, eol, isStripped, ...options }) => {
      // A `${ }` is a marker in a host, and none in a file.
      const plain = whole.replaceAll('${v}', 'v');
      const text = isStripped && type === Scalar.BLOCK_LITERAL ? plain.trimEnd() : plain;
      const document = new Document(shape(text));
      visit(document, { Scalar: (_, node) => void (node.value === text && Object.assign(node, { type })) });
      const before = document.toString(options).replaceAll('\n', eol);
      // The package folds some texts wrongly.
      fc.pre(isDeepStrictEqual(parse(before), shape(text)));
      const host = fixed('host.yaml', before, rule);
      if (host.isRefused) {
        // Only these two have a way to write every text.
        expect([Scalar.BLOCK_LITERAL, Scalar.QUOTE_DOUBLE]).not.toContain(type);
        counts.refused++;
        return;
      }
      const alone = fixed('nginx.conf', plain, rule).text;
      expect(parse(host.text)).toEqual(shape(text === plain ? alone : alone.trimEnd()));
      if (eol === '\r\n') expect(host.text).not.toMatch(/(?<!\r)\n/);
      counts.changed += Number(alone !== plain);
    },
  );
  fc.assert(property, chance(14, Number(process.env.RUNS ?? 150)));
  expect(counts.changed).toBeGreaterThan(4 * counts.refused);
  expect(counts.refused).toBeGreaterThan(0);
}, 600_000);

it('holds for a heredoc', () => {
  let changed = 0;
  const property = fc.property(
    config,
    fc.constantFrom(...RULES),
    fc.constantFrom('', '  ', '\t\t'),
    (text, rule, margin) => {
      const around = (inner) => {
        const body = inner.replaceAll('${', '$$$${').replace(/^(?=.)/gm, margin);
        return `a = 1\nfile {\n  content = <<${margin && '-'}EOT\n${body}${margin}EOT\n  filename = "nginx.conf"\n}\n`;
      };
      const alone = fixed('nginx.conf.tftpl', text, rule).text;
      const host = fixed('host.hcl', around(text), rule);
      expect(host.text).toBe(around(alone));
      expect(parseAs('hcl', host.text).root.children).toHaveLength(2);
      changed += Number(alone !== text);
    },
  );
  fc.assert(property, chance(14, Number(process.env.RUNS ?? 60)));
  expect(changed).toBeGreaterThan(20);
}, 600_000);
