import { describe, expect, it } from 'vitest';
import { check, expectFix, expectHeld, remove, run } from '../support/engine.mjs';

const fix = (config, files, options) => run(config, files, { fix: true, ...options });
const notesOf = ({ notes }, kind) => notes.filter((note) => note.kind === kind).map(({ message }) => message);
const whole = (text) => `events {}\nhttp {\n${text}\n}\n`;

describe('a problem that was not there before', () => {
  const sites = { in: 'upstream', require: 'server 10.2.*', guard: true };

  it('holds back the fixes that cause it, and not their neighbours', () => {
    const rules = { sites, old: remove(['server 10.2.0.1', 'server 10.3.*', 'keepalive']) };
    const { findings } = expectFix(
      { rules },
      ` upstream a {\n   server 10.1.0.1;\n   server 10.2.0.1;\n-  server 10.3.0.1;\n-  keepalive 2;\n }\n`,
    );
    expect(findings.map(({ heldBack }) => heldBack)).toEqual([expect.stringContaining('`sites` at nginx.conf:1')]);
  });

  it('holds back all the fixes that cause it only together', () => {
    const text = ' upstream a {\n   server b;\n-  keepalive 2;\n   server c;\n-  least_conn;\n   server d;\n }\n';
    expect(expectFix(remove('upstream > *'), text).findings).toHaveLength(3);
  });

  it('is traced to a fix in another file, past nearer ones', () => {
    const files = {
      'nginx.conf':
        ' upstream a {\n-  keepalive 2;\n   include more;\n }\n upstream b {\n-  server old;\n   server c;\n }\n',
      more: 'server old;\n',
    };
    expectFix(remove(['server old', 'keepalive']), files);
  });

  it('is found for each of many blocks at once', () => {
    const blocks = (line) =>
      Array.from({ length: 300 }, (_, id) => ` upstream u${id} {\n   server a;\n${line} }\n`).join('');
    expect(expectFix(remove('upstream > *'), blocks('-  keepalive 2;\n')).findings).toHaveLength(300);
  });

  it('does not count if it was there before, wherever it has moved to', () => {
    expectFix(
      { rules: { sites, old: remove('upstream a') } },
      '-upstream a { server 10.2.0.1; }\n upstream b { server c; }\n',
    );
  });

  it('is not excused by the same problem in a block that goes', () => {
    const rules = {
      named: { in: 'server', require: 'root', guard: true },
      old: remove(['server { listen 1 }', 'root']),
    };
    expectFix({ rules }, '-server { listen 1; }\n server {\n   listen 2;\n   root a;\n }\n');
  });

  it.each([
    ['remove', remove('community')],
    ['comment-out', { forbid: 'community', fix: 'comment-out' }],
    ['replace', { forbid: 'community', fix: { replace: 'community b 1' } }],
    ['code', { code: 'community a', fix: { replace: 'community b' } }],
    ['region', { region: 'old', fix: 'remove' }],
    ['insert', { in: 'policy', require: 'match b', fix: { insert: 'match b' } }],
    ['set', { in: 'policy', require: 'match b', fix: { set: 'match b' } }],
  ])('holds back a fix of the kind %s, for a `refer` rule', (_kind, rule) => {
    const rules = {
      r: { ...rule, files: '*' },
      known: { refer: { from: 'match <c>', to: 'community <c>' }, files: '*' },
    };
    expectHeld({ rules }, { 'a.cfg': 'policy {\n  match a\n}\n# BEGIN old\ncommunity a 1\n# END old\n' }, /`known`/);
  });

  it('is judged by `bracelint:valid` although the config turns that off, ignores the file or has its own dialect', () => {
    const config = {
      extends: 'bracelint:valid',
      dialects: { mine: { extends: 'nginx', files: 'a.cfg' } },
      rules: { r: remove('server') },
    };
    expectHeld(config, { 'a.cfg': 'upstream a { server b; }' }, /no `server`/);
    const ignored = { ignore: 'nginx.conf', rules: { r: remove('server') } };
    expectHeld(ignored, { 'nginx.conf': 'upstream a { include more; }', more: 'server b;' }, /no `server`/);
  });

  it('holds everything back if a guard runs away', () => {
    const rules = { slow: { code: '(a+)+$', guard: true, severity: 'notice', files: 'b.nginx' }, r: remove('old') };
    const files = { 'a.nginx': 'old;', 'b.nginx': `b ${'a'.repeat(50)}!;` };
    expect(fix({ rules }, files, { paths: ['a.nginx'] }).findings[0].heldBack).toMatch(/guard could not judge/);
  });
});

it('gives a short reason however many places there are', () => {
  const uses = Array.from({ length: 2000 }, (_, id) => `x${id} = var.a\n`).join('');
  const [{ heldBack }] = fix(remove('variable'), { 'a.tf': 'variable "a" {}', 'b.tf': uses }).findings;
  expect(heldBack).toMatch(/b.tf:1, .*b.tf:10 and 1990 more\. .*bracelint retire/);
  expect(heldBack.length).toBeLessThan(400);
});

describe('force', () => {
  const text = ' upstream b {\n-  server c;\n }\n-upstream a { server b; }\n proxy_pass http://a;\n';
  const selectors = ['upstream a', 'server c'];

  it.each([{ force: true }, { dangling: 'ignore' }])(
    '%j lists what it overrode, at the lines of the result',
    (keys) => {
      expect(notesOf(expectFix(remove(selectors, keys), text), 'overridden')).toEqual([
        expect.stringContaining('`upstream a` is still used at nginx.conf:3'),
        expect.stringMatching(/nginx.conf:1: .*no `server`/),
      ]);
    },
  );

  it('does not carry the fixes of other rules through', () => {
    const rules = { forced: remove('server b', { force: true }), careful: remove('server c') };
    expectFix({ rules }, ' upstream a {\n-  server b;\n }\n upstream d {\n   server c;\n }\n');
  });

  it('does not override the comparison of trees', () => {
    expectHeld({ code: 'a;', fix: { replace: '"' }, force: true }, 'a; b;', /would not parse/);
  });
});

describe('mentions', () => {
  const rule = remove('pool web', { files: '*.cfg' });

  it.each(['use web', 'use "web"', 'use(web)', 'url http://web:80/', 'all {\n  web\n}', 'use pool.web'])(
    'hold back a block whose name stands in %j',
    (text) => expectHeld(rule, { 'a.cfg': 'pool web {\n}\n', 'b.cfg': text }, /`web` still stands at b.cfg:\d/),
  );

  it.each([
    '# use web',
    'use web2',
    'use my-web',
    'use web.example.com',
    'log /var/web/a',
    'web on',
    'host web {\n  a 1\n}',
    'description "the web"',
  ])('let it go beside %j', (text) => expectFix(rule, { 'a.cfg': '-pool web {\n-}\n', 'b.cfg': text }));

  it('belong to the nearest block of that head', () => {
    const group = (name, sign, use) => ` group ${name} {\n${sign}  pool web { }\n${use} }\n`;
    const config = remove('group a > pool', { files: '*' });
    expectFix(config, { 'a.cfg': group('a', '-', '') + group('b', ' ', '   use web\n') });
    expectHeld(config, { 'a.cfg': group('a', ' ', '   use web\n') + group('b', ' ', '') }, /a.cfg:3/);
  });

  it('hold back a rename, and count a file that does not parse', () => {
    expectHeld(
      { code: 'pool web', fix: { replace: 'pool shop' }, files: '*' },
      { 'a.cfg': 'pool web { }\nuse web' },
      /a.cfg:2/,
    );
    expectHeld(rule, { 'a.cfg': 'pool web { }', 'b.cfg': 'x {\nuse web' }, /b.cfg:2/);
  });

  it('are told in the rest of the repository, but not for an everyday word or in the config', () => {
    const pages = Object.fromEntries([1, 2, 3, 4, 5, 6].map((id) => [`docs/${id}.md`, 'the shop']));
    const files = {
      'nginx.conf': 'upstream pay_v1 { server a; }\nupstream shop { server a; }\n',
      'run.sh': '#\ncurl pay_v1 pay_v10',
      ...pages,
    };
    expect(notesOf(fix(remove('upstream'), { ...files, '.bracelint.yml': 'pay_v1' }), 'mention')).toEqual([
      '`pay_v1` is still mentioned at run.sh:2.',
    ]);
  });
});

it('holds back a block that serves more than the rule names', () => {
  const text = 'server {\n  server_name old.test live.test;\n}\n';
  expectHeld(remove('server { server_name old.test }'), text, /also serves `live.test`/);
  expectFix(remove('server { server_name *.test }'), text.replace(/^(?=.)/gm, '-'));
});

describe('bracelint:valid', () => {
  const valid = { extends: 'bracelint:valid' };
  const use = 'server { limit_req zone=a; }';

  it('reports an undefined name only where the whole config can be seen', () => {
    expect(check(valid, whole(use))).toEqual(['nginx.conf:3']);
    expect(check(valid, { 'site.nginx': use })).toEqual([]);
    expect(check(valid, whole(`include /opt/zones.conf;\n${use}`))).toEqual([]);
    expect(check(valid, { 'a.tf': 'output "a" { value = var.b }', 'b.tf': 'x {' })).toEqual(['b.tf:1']);
  });

  it('says nothing that a `refer` rule has said', () => {
    const rules = { zones: { refer: { from: 'limit_req zone=<z>', to: 'limit_req_zone ... zone=<z>:*' } } };
    expect(run({ ...valid, rules }, whole(use)).findings.map(({ rule }) => rule)).toEqual(['zones']);
  });
});

describe('keys of a rule', () => {
  it('`whole` makes a finding undecided in a fragment', () => {
    const rule = { in: 'server', require: 'root', whole: true };
    expect([check(rule, whole('server { }')), check(rule, 'server { }')]).toEqual([
      ['nginx.conf:3'],
      ['nginx.conf:1 notice'],
    ]);
  });

  it('`before` and `after` ask for the order of siblings, through includes', () => {
    const files = { 'nginx.conf': 'allow a;\ninclude last;\nallow b;\n', last: 'deny all;' };
    expect(check({ forbid: 'allow', after: 'deny all' }, files)).toEqual(['nginx.conf:3']);
    expect(check({ forbid: 'allow', before: 'deny all' }, files)).toEqual(['nginx.conf:1']);
  });

  it('`covers` keeps another rule from reporting the same node', () => {
    const rules = { wide: { forbid: 'allow' }, narrow: { forbid: 'allow a', covers: 'wide' } };
    expect(run({ rules }, 'allow a;\nallow b;').findings.map(({ rule }) => rule)).toEqual(['narrow', 'wide']);
  });
});
