import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CONFIG_MAP, editor, MODULE, NO_LISTING, SHOP } from './editor.mjs';

const titles = (actions) => actions.map(({ title }) => title);
const NO_BILLING = 'rules:\n  old: { forbid: upstream billing, fix: remove, description: Billing has moved. }\n';
const WITHOUT_BILLING = {
  'upstreams.conf': 'upstream shop {\n  server 10.0.0.2;\n}\n',
  'sites/shop.conf': 'server {\n  listen 80;\n  location / {\n    proxy_pass http://shop;\n  }\n}\n',
};

describe('a quick fix', () => {
  it('comes first, mends only its own finding, and names the version that it is for', async () => {
    const text = 'server {\n  autoindex on;\n  autoindex on;\n  listen 80;\n}\n';
    const e = await editor({ '.bracelint.yml': NO_LISTING, 'nginx.conf': text });
    await e.open('nginx.conf');
    await e.type('nginx.conf', '80', '81');
    const actions = await e.actions('nginx.conf', 'autoindex');
    expect(titles(actions)).toEqual([
      'Fix no-listing',
      'Suppress no-listing on this line',
      'Fix all in this file (2 findings)',
    ]);
    expect(actions.map((action) => e.outcome(action)['nginx.conf'])).toEqual([
      'server {\n  autoindex on;\n  listen 81;\n}\n',
      'server {\n  # bracelint-disable-next-line no-listing\n  autoindex on;\n  autoindex on;\n  listen 81;\n}\n',
      'server {\n  listen 81;\n}\n',
    ]);
    expect(actions[0]).toMatchObject({ isPreferred: true, diagnostics: [e.diagnostics('nginx.conf')[0]] });
    expect(actions.map(({ edit }) => edit.documentChanges[0].textDocument.version)).toEqual([2, 2, 2]);
    expect(e.read('nginx.conf')).toBe(text);
  });

  it('shows why it is held back, until an unsaved edit frees it', async () => {
    const e = await editor({ ...SHOP, '.bracelint.yml': NO_BILLING });
    await e.open('upstreams.conf');
    const [held] = await e.actions('upstreams.conf', 'billing');
    expect(held.edit).toBeUndefined();
    expect(held.disabled.reason).toMatch(/sites\/shop.conf:7/);
    const { contents } = await e.ask('hover', 'upstreams.conf', 'billing');
    expect(contents.value).toBe(
      `old: Unexpected \`upstream billing\`.\nNot fixed: ${held.disabled.reason}\n\nBilling has moved.`,
    );
    expect(await e.ask('hover', 'upstreams.conf', 'shop')).toBeNull();
    await e.open('sites/shop.conf');
    await e.type('sites/shop.conf', '//billing', '//shop');
    const [free] = await e.actions('upstreams.conf', 'billing');
    expect(e.outcome(free)).toEqual({ 'upstreams.conf': WITHOUT_BILLING['upstreams.conf'] });
  });

  it('is judged by the disk as it is, although the editor has said nothing', async () => {
    const e = await editor({
      ...SHOP,
      ...WITHOUT_BILLING,
      'upstreams.conf': SHOP['upstreams.conf'],
      '.bracelint.yml': NO_BILLING,
    });
    await e.open('upstreams.conf');
    expect((await e.actions('upstreams.conf', 'billing'))[0].edit).toBeDefined();
    e.write({ 'sites/new.conf': 'server { location / { proxy_pass http://billing; } }\n' });
    expect((await e.actions('upstreams.conf', 'billing'))[0].disabled.reason).toMatch(/sites\/new.conf:1/);
  });

  it('takes along the fixes that it needs in other files, and no others', async () => {
    const rules = `${NO_BILLING}  route: { forbid: location /pay, fix: remove }\n  port: { forbid: listen 80, fix: remove }\n`;
    const e = await editor({ ...SHOP, '.bracelint.yml': rules });
    await e.open('upstreams.conf');
    const [fix] = await e.actions('upstreams.conf', 'billing');
    expect(fix.title).toBe('Fix old (with 1 other finding; edits sites/shop.conf)');
    expect(e.outcome(fix)).toEqual(WITHOUT_BILLING);
    expect(fix.edit.documentChanges.map(({ textDocument }) => textDocument.version)).toEqual([1, null]);
  });

  it('carries out the plan of one finding of a rule that retires', async () => {
    const rules = 'rules:\n  old: { forbid: upstream, fix: retire, also: location /pay }\n';
    const e = await editor({ ...SHOP, '.bracelint.yml': rules });
    await e.open('upstreams.conf');
    expect(e.outcome((await e.actions('upstreams.conf', 'billing'))[0])).toEqual(WITHOUT_BILLING);
    expect((await e.actions('upstreams.conf', 'shop'))[0].disabled.reason).toMatch(/`also` does not name/);
  });

  it('is written into a host, and so is a suppression', async () => {
    const e = await editor({ '.bracelint.yml': NO_LISTING, 'map.yaml': CONFIG_MAP });
    await e.open('map.yaml');
    const [fix, suppress] = (await e.actions('map.yaml', 'autoindex')).map((action) => e.outcome(action)['map.yaml']);
    expect(fix).toBe(CONFIG_MAP.replace('      autoindex on;\n', ''));
    expect(suppress).toBe(CONFIG_MAP.replace('autoindex', '# bracelint-disable-next-line no-listing\n      autoindex'));
    expect(await e.type('map.yaml', CONFIG_MAP, suppress)).toEqual([]);
    const [retire] = await e.actions('map.yaml', 'location /', ['refactor']);
    expect(e.outcome(retire)['map.yaml']).not.toMatch(/location|upstream/);
  });
});

it('adds to a suppression that is there, writes the dialect’s comment, and writes none into a string', async () => {
  const rules = "rules:\n  a: { code: old, files: '*' }\n  b: { code: older, files: '*' }\n";
  const e = await editor({
    '.bracelint.yml': rules,
    'a.tf': '# bracelint-disable-next-line b -- why\r\nx = older\r\ny = <<T\r\nold text\r\nT\r\n',
    'a.groovy': 'x {\r\n\told()\r\n}\r\n',
  });
  await e.open('a.tf');
  const [joined] = await e.actions('a.tf', 'older');
  expect(await e.type('a.tf', e.textOf('a.tf'), e.outcome(joined)['a.tf'])).toEqual(['a: old']);
  expect(e.textOf('a.tf')).toMatch(/^# bracelint-disable-next-line a, b -- why\r\nx/);
  expect(await e.actions('a.tf', 'old text')).toEqual([]);
  await e.open('a.groovy');
  expect(e.outcome((await e.actions('a.groovy', 'old'))[0])['a.groovy']).toBe(
    'x {\r\n\t// bracelint-disable-next-line a\r\n\told()\r\n}\r\n',
  );
});

describe('retiring a block', () => {
  const ALONE = {
    ...SHOP,
    'available/pay': 'server {\n  server_name pay;\n  location / { proxy_pass http://billing; }\n}\n',
  };
  const linked = async (options) => {
    const e = await editor(ALONE, options);
    fs.symlinkSync('../available/pay', e.at('sites/pay.conf'));
    await e.open('upstreams.conf');
    return e;
  };

  it('does what the command does, and deletes what the plan deletes', async () => {
    const e = await linked();
    await e.open('sites/pay.conf');
    expect(await e.actions('upstreams.conf', 'server 10')).toEqual([]);
    const [retire] = await e.actions('upstreams.conf', 'billing');
    expect(retire.title).toMatch(
      /^Retire `upstream billing` \([^.]*; edits sites\/shop.conf; deletes sites\/pay.conf.*available\/pay\)$/,
    );
    expect(e.outcome(retire)).toEqual({ ...WITHOUT_BILLING, 'available/pay': null, 'sites/pay.conf': null });
    const versions = retire.edit.documentChanges.map(({ kind, textDocument }) => kind ?? textDocument.version);
    expect(versions).toEqual([1, null, 1, 'delete', 'delete']);
    e.bracelint('retire', 'upstream billing', '--fix');
    expect([e.read('sites/shop.conf'), fs.existsSync(e.at('available/pay'))]).toEqual([
      WITHOUT_BILLING['sites/shop.conf'],
      false,
    ]);
  });

  it('asks of a plain editor only what that can do', async () => {
    const e = await linked({ capabilities: {} });
    const [retire] = await e.actions('upstreams.conf', 'billing');
    expect(retire.title).toMatch(/empties available\/pay\)$/);
    expect(retire.edit.documentChanges).toBeUndefined();
    expect(e.outcome(retire)).toEqual({ ...WITHOUT_BILLING, 'available/pay': '' });
    await e.open('nginx.conf');
    const [held] = await e.actions('nginx.conf', 'events');
    expect(held.title).toBe(`Retire \`events\` is held back: ${held.disabled.reason}`);
  });

  it('edits no closed file whose columns the editor may count in another way', async () => {
    const e = await editor({
      ...SHOP,
      'sites/shop.conf': Buffer.from(`# caf\xe9\n${SHOP['sites/shop.conf']}`, 'latin1'),
    });
    await e.open('upstreams.conf');
    expect((await e.actions('upstreams.conf', 'billing'))[0].disabled.reason).toMatch(/not in UTF-8/);
  });

  it('says what Terraform will destroy, and offers to leave it standing', async () => {
    const e = await editor({
      ...MODULE,
      'main.tf': `resource "aws_s3_bucket" "a" {\n  tags = [var.size, var.zone]\n}\n\noutput "b" {\n  value = var.size\n}\n`,
    });
    await e.open('main.tf');
    const [destroy, forget] = await e.actions('main.tf', 'resource');
    expect(destroy.title).toMatch(/will destroy `aws_s3_bucket.a`$/);
    expect(e.outcome(destroy)['main.tf']).toBe('output "b" {\n  value = var.size\n}\n');
    expect(e.outcome(forget)['main.tf']).toMatch(/^removed \{\n +from = aws_s3_bucket.a\n/);
  });
});
