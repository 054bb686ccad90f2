import { describe, expect, it } from 'vitest';
import { check, expectFix, expectHeld, parseAs, remove, sketch } from '../support/engine.mjs';

describe('markers', () => {
  it.each([
    ['a.j2', 'a "{{ m["k"] }};"; {# b { #}', 'a|{{ m["k"] }};; comment<{# b { #}>'],
    ['a.j2', '# {{ a\n"}" }}\nb;', 'comment<# {{ a\n"}" }}> b;'],
    ['a.j2', "a {{ {'b': {'c': 1}} }};", "a|{{ {'b': {'c': 1}} }};"],
    ['a.j2', '{% raw %}a "{{";{% endraw %}', 'raw<{% raw %}> a|{{; raw<{% endraw %}>'],
    ['a.j2', '{{ header }}\nb { }', '{{ header }}; b{}'],
    ['a.j2', 'a {{ rest }}\nb { }', 'a|{{ rest }}; b{}'],
    ['a.j2', '{{ name }}\n{ }', '{{ name }}{}'],
    [
      'a.erb',
      '<% a.each { |b| %>c <%= "}" %>;<% } %><%# { %>',
      'raw<<% a.each { |b| %>> c|<%= "}" %>; raw<<% } %>> comment<<%# { %>>',
    ],
    [
      'a.tmpl',
      '{{ if .A }}a {{ "}}" }};{{ end }}{{/* { */}}',
      'raw<{{ if .A }}> a|{{ "}}" }}; raw<{{ end }}> comment<{{/* { */}}>',
    ],
    ['a.tpl', '%{ for a in b }c ${a};%{ endfor }', 'raw<%{ for a in b }> c|${a}; raw<%{ endfor }>'],
    ['roles/a/templates/site', 'a {{ b }};', 'a|{{ b }};'],
    ['a.j2', '{% if a %}#{% endif %}b { }', 'raw<{% if a %}> comment<#> raw<{% endif %}> b{}'],
    ['a.j2', "a {{ '{' }} b; }", 'a{b;}'],
    ['a.template', 'a_by_lua_block { b = {{1},{2}} }', 'a_by_lua_block{raw<b = {{1},{2}}>}'],
    ['templates/plain', 'a "{{";', 'a|{{;'],
  ])('in %s: %j', (path, text, expected) => {
    expect(sketch(parseAs('nginx', text, path))).toBe(expected);
  });

  it('of another language are not let in by a fix', () => {
    expectHeld(
      { code: 'a', fix: { replace: '<% b %>' } },
      { 'nginx.conf.tmpl': 'x a;\n{{ if .C }}d {{ .E }};{{ end }}' },
      /change how|not parse/,
    );
  });

  it('make a syntax error if they never close', () => {
    expect(check({ forbid: 'x' }, { 'nginx.conf.j2': 'a;\nb {{ c;\n' })).toEqual(['nginx.conf.j2:2']);
  });
});

describe.each([
  ['j2', '{% if a %}', '{% elif b %}', '{% endif %}'],
  ['erb', '<% if a -%>', '<%- elsif b -%>', '<% end %>'],
  ['epp', '<% if $a { -%>', '<% } elsif $b { -%>', '<% } -%>'],
  ['ctmpl', '{{ if .A }}', '{{ else if .B }}', '{{- end }}'],
])('a conditional in .%s', (ending, open, branch, close) => {
  const path = `nginx.conf.${ending}`;

  it('may open a block in each branch, and each is reported and held back', () => {
    const text = ` ${open}\n location /old1 {\n ${branch}\n location /old2 {\n ${close}\n }\n-location /old3 { }\n`;
    const { findings } = expectFix(remove('location /old*'), { [path]: text });
    expect(findings).toMatchObject(
      [2, 4].map((line) => ({ line, endLine: 6, heldBack: expect.stringContaining('closing brace') })),
    );
  });

  it('gives the shared children to each of those blocks', () => {
    const text = `${open}\nlocation /a {\n${branch}\nlocation /b {\n${close}\nroot /x;\n}\n`;
    expect(check({ in: 'location', require: 'root' }, { [path]: text })).toEqual([]);
    expectHeld(remove('location /a > root'), { [path]: text }, /shared/);
  });

  it('may close a block in each branch', () => {
    expectFix(remove('gzip'), { [path]: ` server {\n ${open}\n }\n ${branch}\n }\n ${close}\n-gzip on;\n` });
  });

  it('goes whole with a block around it, and is never cut in half', () => {
    expectFix(remove('location'), { [path]: `-location /a {\n-${open}\n-gzip on;\n-${close}\n-}\n root /a;\n` });
    expectHeld(
      remove('location'),
      { [path]: `${open}\nlocation /a {\n${close}\n${open}\n}\n${close}\n` },
      /control structure/,
    );
    expectHeld(
      { code: { text: close }, fix: { replace: '' } },
      { [path]: `${open}\ngzip on;\n${close}\n` },
      /control structure/,
    );
  });

  it('does not make duplicates of what its branches each say once', () => {
    expect(check({ unique: 'root $' }, { [path]: `${open}\nroot;\n${branch}\nroot;\n${close}\n` })).toEqual([]);
  });
});

describe('what a marker supplies', () => {
  const at = (rule, text) => check(rule, { 'nginx.conf.j2': text }, { fix: true });

  it('is undecided, and is not fixed', () => {
    expect(at({ require: 'gzip on', fix: { set: 'gzip on;' } }, 'gzip {{ a }};')).toEqual(['nginx.conf.j2:1 notice']);
    expect(at(remove('gzip on'), 'gzip {{ a }};')).toEqual(['nginx.conf.j2:1 notice']);
    expect(at(remove('gzip !off'), 'gzip {{ a }};')).toEqual(['nginx.conf.j2:1 notice']);
    expect(at({ in: 'server', require: 'root' }, 'server {\n{{ more }}\n}')).toEqual(['nginx.conf.j2:1 notice']);
    expect(at({ in: 'server', require: 'root' }, 'server { {% include "a" %} }')).toEqual(['nginx.conf.j2:1 notice']);
  });

  it('does not swallow the settings after it', () => {
    const text = 'a {\n b => {% if c %}"d"{% else %}"e"{% endif %}\n f => 1\n}';
    expect(check({ forbid: ['b d', 'f'] }, { 'logstash.conf.j2': text })).toEqual([
      'logstash.conf.j2:2 notice',
      'logstash.conf.j2:3',
    ]);
  });

  it('does not hide what is known', () => {
    expect(at({ forbid: 'location /old' }, 'location /api/{{ a }} { }')).toEqual([]);
    expect(at({ in: 'server', require: 'root' }, 'server { listen {{ a }}; }')).toEqual(['nginx.conf.j2:1']);
    expect(at({ require: 'root' }, 'root {{ a }};')).toEqual([]);
  });

  it('is passed over by a rule that says so', () => {
    expect(at({ forbid: 'gzip on', undecided: 'ignore' }, 'gzip {{ a }};')).toEqual([]);
  });
});
