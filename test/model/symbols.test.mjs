import { describe, expect, it } from 'vitest';
import { Graph } from '../../src/model/graph.ts';
import { eachNode } from '../../src/syntax/node.ts';
import { expectFix, parseAs, run } from '../support/engine.mjs';
import { folder } from '../support/machine.mjs';
import { repositoryOf } from '../support/model.mjs';
import { configsOf, PROGRAMS } from '../support/programs.mjs';
import { samples } from '../support/samples.mjs';

function symbolsIn(path, text) {
  const repository = repositoryOf({ [path]: text });
  const graph = new Graph(repository);
  const [config] = repository.configsWith(path);
  return { graph, definitions: graph.definitionsIn(config), references: graph.referencesIn(config) };
}

describe('words', () => {
  it.each([
    ['nginx', 'if ($a = "$a" ) { }', 'if|$a|=|"$a"', 'if|$a|=|$a'],
    ['junos', 'inactive: active "a b";', 'active|"a b"', 'active|a b'],
    ['hcl', 'a = ["a", "", a]', 'a|"a"|""|a', 'a|a||a'],
    ['bind', 'inet a allow { x; } keys { k; };', 'inet|a|allow|keys', 'inet|a|allow|keys'],
    ['nginx', 'return 200 "say \\"hi\\"";', 'return|200|"say \\"hi\\""', 'return|200|say \\"hi\\"'],
  ])('in %s `%s` have ranges with and without their quotes', (dialect, text, written, inside) => {
    const doc = parseAs(dialect, text);
    const [node] = doc.root.children;
    const words = node.words.map((_, index) => doc.word(node, index));
    expect(words.map(({ range }) => doc.slice(range)).join('|')).toBe(written);
    expect(words.map(({ insideQuotes }) => doc.slice(insideQuotes)).join('|')).toBe(inside);
  });

  it.each(samples)('of $path stand in order inside their nodes', ({ path, dialect, text }) => {
    const doc = parseAs(dialect, text, path);
    eachNode(doc.root, (node) => {
      const offsets = [node.start, ...doc.wordRanges(node).flatMap(({ start, end }) => [start, end]), node.end];
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    });
  });
});

describe('definitions and references', () => {
  /** The text with each name of a kind in square brackets. */
  function marked(path, text, kind) {
    const { definitions, references } = symbolsIn(path, text);
    const ranges = [...definitions, ...references]
      .filter(({ symbol }) => symbol.kind === kind)
      .map(({ symbol }) => symbol.nameRange);
    const distinct = [...new Map(ranges.map((range) => [range.start, range])).values()].sort(
      (a, b) => b.start - a.start,
    );
    return distinct.reduce(
      (all, { start, end }) => `${all.slice(0, start)}[${all.slice(start, end)}]${all.slice(end)}`,
      text,
    );
  }

  it.each([
    ['a.nginx', 'zone', 'limit_req_zone $zone zone=[zone]:1m rate=1r/s; limit_req burst=2 zone=[zone];'],
    ['a.nginx', 'upstream', 'upstream "[http]" { } location / { proxy_pass http://[http]/http; }'],
    ['a.nginx', 'variable', 'set $[a] "${[a]}a$[b]"; location ~ (?<[b]>b) { }'],
    [
      'a.tf',
      'resource',
      'resource "web" "[web]" {\n  depends_on = ["web.[web]", "web.[web]"]\n  a = web.[web].web\n}\n',
    ],
    ['a.tf', 'variable', 'variable "[var]" {}\nlocals {\n  var = "${var.[var]}"\n}\n'],
    ['named.conf', 'acl', 'acl "[acl]" { ::1; }; options { allow-query { ![acl]; }; };'],
    ['dhcpd.conf', 'class', 'CLASS "[class]" { } pool { allow Members of "[class]"; }'],
    [
      'keepalived.conf',
      'vrrp_script',
      'vrrp_script [up] {\n}\nvrrp_instance up {\ntrack_script {\n[up] weight 2\n}\n}\n',
    ],
  ])('in %s know where each %s is named', (path, kind, expected) => {
    expect(marked(path, expected.replace(/\[(\w+)\]/g, '$1'), kind)).toBe(expected);
  });

  it.each(['nginx', 'hcl', 'bind', 'caddy', 'vcl', 'dhcpd'])('in %s have their names at their ranges', (dialect) => {
    const all = configsOf(dialect).flatMap((text) => {
      const { definitions, references } = symbolsIn(PROGRAMS[dialect][1], text);
      return [...definitions, ...references].map(({ symbol }) => [
        symbol.name,
        text.slice(symbol.nameRange.start, symbol.nameRange.end),
      ]);
    });
    expect(all.filter(([, written]) => written !== '').length).toBeGreaterThan(all.length * 0.8);
    expect(all.filter(([name, written]) => !name.toLowerCase().includes(written.toLowerCase()))).toEqual([]);
  });
});

describe('the names that a `refer` rule declares', () => {
  const refer = { files: '*.cfg', refer: { from: 'route > via <gate>', to: 'gateway <gate>' } };
  const text = 'gateway north {\n}\ngateway south {\n}\nroute a {\n  via north\n}\n';

  it('are shown by `refs`', () => {
    const here = folder({ '.bracelint.yml': JSON.stringify({ rules: { gates: refer } }), 'net.cfg': text });
    expect(here.json('refs', 'gateway north', 'net.cfg').matches).toMatchObject([
      { usedBy: [{ label: 'route a', line: 6 }] },
    ]);
  });

  it('can be unused', () => {
    const { findings } = run(
      { rules: { gates: refer, spare: { files: '*.cfg', unused: 'gateway' } } },
      { 'net.cfg': text },
    );
    expect(findings.map(({ rule, line }) => `${rule} ${line}`)).toEqual(['spare 3']);
  });

  it('keep a definition in use', () => {
    const rules = {
      lua: { refer: { from: 'balance_over <name>', to: 'upstream <name>' } },
      spare: { unused: 'upstream', fix: 'remove' },
    };
    expectFix(
      { rules },
      ' events {}\n http {\n     upstream a { server x; }\n-    upstream b { server x; }\n     balance_over a;\n }\n',
    );
  });

  it('are followed by a retirement', () => {
    const rules = {
      lua: { refer: { from: 'balance_over <name>', to: 'upstream <name>' } },
      old: { forbid: 'upstream a', fix: 'retire', also: '*' },
    };
    expectFix(
      { rules },
      '-upstream a { server x; }\n server {\n-    location /a { balance_over a; }\n     location /b { return 204; }\n }\n',
    );
  });

  it('name a rule whose regex runs away, and the other rules still report', () => {
    const rules = {
      spare: { unused: 'upstream' },
      slow: { refer: { from: 'pick re"^(?<name>(a+)+)$"', to: 'upstream <name>' } },
    };
    const { failures, findings } = run(
      { rules },
      `events {}\nhttp { upstream b { server x; } pick ${'a'.repeat(60)}!; }`,
    );
    expect(failures.map(({ message }) => message)).toEqual([expect.stringContaining('"slow" was stopped')]);
    expect(findings.map(({ rule }) => rule)).toEqual(['spare']);
  });
});

it('never takes a Terraform argument that a `refer` rule declares for a mere setter', () => {
  const refer = { refer: { from: 'resource > secret <name>', to: 'variable <name>' } };
  const files = { 'a.tf': 'variable "key" {}\nresource "t_x" "job" {\n  secret = "key"\n}\n' };
  const fixed = (rule) => run({ rules: { refer, rule } }, files, { fix: true });
  expect(fixed({ unused: '*', fix: 'remove' }).findings).toEqual([]);
  const { changes, plans } = fixed({ forbid: 'variable', fix: 'retire' });
  expect([changes, plans[0].steps[0].steps.map(({ role }) => role)]).toEqual([[], ['dependent']]);
});
