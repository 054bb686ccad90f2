import { expect, it } from 'vitest';
import { configOfPacks } from '../../src/config/load.ts';
import { packNames } from '../../src/config/packs.ts';
import { folder } from '../support/machine.mjs';

const SECRET = 'hunter2swordfish';
const LEAK = /hunter|swordfish/;
const config = (rules) => ({
  '.bracelint.yml': JSON.stringify({ rules: { key: { forbid: 'auth', secret: true }, ...rules } }),
});
const said = ({ stdout, stderr }) => stdout + stderr;
const SITE = { 'a.nginx': `server { listen 80; auth "${SECRET}"; } # bracelint-disable-line key\n` };

it.each(['text', 'json', 'sarif', 'github', 'gitlab'])('no rule shows a suppressed secret as %s', (format) => {
  const rules = {
    neighbour: { forbid: 'listen' },
    whole: { forbid: 'auth' },
    match: { forbid: 'server', message: 'Found <match>' },
    capture: { forbid: 'auth re"^(?<start>.{6})"', message: 'Starts with <start>' },
    part: { code: 'sword\\w+', where: 'strings' },
  };
  const output = said(folder({ ...config(rules), ...SITE }).bracelint('--format', format));
  for (const text of ['listen 80', 'auth ***', 'Starts with ***', 'Unexpected `***`']) expect(output).toContain(text);
  expect(output).not.toMatch(LEAK);
});

it('hides one that is in the baseline, and one whose line a fix has moved', () => {
  const here = folder({ ...config({}), 'a.nginx': `old;\nlisten 80; auth ${SECRET};\nlisten 81;\n` });
  here.bracelint('--update-baseline');
  here.write(config({ old: { forbid: 'old', fix: 'remove' }, listen: { forbid: 'listen' } }));
  const output = said(here.bracelint('--fix'));
  expect(output).toMatch(/a.nginx:1:1.*│ listen 81;/s);
  expect(output).not.toMatch(LEAK);
});

it('hides one that a message cuts short', () => {
  const here = folder({ ...config({ whole: { forbid: 'auth' } }), 'a.nginx': `auth "${`${SECRET} a `.repeat(30)}";` });
  expect(here.bracelint().stdout).toContain('`auth ***…`');
});

it('hides it in plans and in reasons that quote another file, but not in the patch', () => {
  const here = folder({
    '.bracelint.yml': 'rules: { key: { forbid: proxy_pass, secret: true } }',
    'nginx.conf': 'http {\n  upstream old { server a; }\n  include site;\n}\n',
    site: `server {\n  location / { return 204; }\n  location /a {\n    proxy_pass http://old/${SECRET};\n  }\n}\n`,
  });
  expect(said(here.bracelint('remove', 'upstream old', 'nginx.conf'))).not.toMatch(LEAK);
  for (const format of ['text', 'json', 'mermaid']) {
    const output = said(here.bracelint('retire', 'proxy_pass', '--format', format));
    expect(output).toMatch(/proxy_pass (?:\*|#42;){3}/);
    expect(output).not.toMatch(LEAK);
  }
  const { stdout, stderr } = here.bracelint('retire', 'upstream old', '--diff');
  expect(stderr).not.toMatch(LEAK);
  expect(here.exec('git', ['apply'], { input: stdout }).status).toBe(0);
  expect(here.read('site')).not.toMatch(LEAK);
});

it('hides one in an embedded document, and on a line that does not parse', () => {
  const here = folder({
    'a.yml': `kind: ConfigMap\napiVersion: v1\ndata:\n  logstash.conf: |\n    output { http { id => "a" password => "${SECRET}" } }\n`,
    'logstash.conf': `output {\n  http {\n    password => "${SECRET}\n  }\n}\n`,
    '.bracelint.yml': "rules: { id: { forbid: 'id' } }",
  });
  const output = said(here.bracelint());
  expect(output).toMatch(/a.yml:5.*logstash.conf:3/s);
  expect(output).not.toMatch(LEAK);
});

it('prints what a query asks for', () => {
  expect(folder({ ...config({}), ...SITE }).bracelint('query', 'auth').stdout).toContain(SECRET);
});

it('knows every secret rule of the packs, whatever the config', () => {
  const ids = (rules) => rules.map(({ id }) => id).sort();
  expect(ids(configOfPacks([]).secrets())).toEqual(ids(configOfPacks(packNames).rules.filter(({ secret }) => secret)));
});

it('leaves out a line that sets a password, although no rule is about it', () => {
  const text = `locals {\n  db_password = "${SECRET}"\n  password_length = "sixteen"\n}\n`;
  const { stdout } = folder({ 'a.tf': text }).bracelint('unused');
  expect(stdout).toMatch(/local\.db_password.*sixteen/s);
  expect(stdout).not.toMatch(LEAK);
});
