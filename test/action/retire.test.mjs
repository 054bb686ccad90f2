import { expect, test } from 'vitest';
import { linkTo } from './stand-in/git.mjs';
import { scene } from './stand-in/scene.mjs';

const rule = (forbid, also) => `rules:\n  old: { forbid: '${forbid}', fix: retire, also: [${also}] }\n`;
const POOL = 'upstream old {\n  server 192.0.2.1;\n}\n';
const SITE = 'server {\n  server_name shop.example;\n  location / {\n    proxy_pass http://old;\n  }\n}\n';
const NGINX = {
  '.bracelint.yml': rule('upstream old', 'location, server'),
  'nginx.conf': 'events {}\nhttp {\n  include pools/*.conf;\n  include enabled/*;\n}\n',
  'pools/main.conf': 'upstream new {\n  server 192.0.2.2;\n}\n',
  'available/shop': SITE,
  'enabled/shop': linkTo('../available/shop'),
  'enabled/keep': 'server {\n  server_name keep.example;\n}\n',
};
const WITH_POOL = { 'pools/main.conf': NGINX['pools/main.conf'] + POOL };
const GONE = ['available/shop', 'enabled/shop'];
const filesOf = (git, commit) => git.text(['ls-tree', '-r', '--name-only', commit]).split('\n');
const goneFrom = (git, commit) => GONE.filter((file) => !filesOf(git, commit).includes(file));

test('`none` only reports, and `suggest` leaves a plan that deletes files to the summary', async () => {
  const { github, run, pullRequest } = await scene(NGINX);
  const event = pullRequest(WITH_POOL);
  expect(await run(event)).toMatchObject({ status: 1, places: ['pools/main.conf:4'] });
  const { summary } = await run(event, { fix: 'suggest' });
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  for (const text of [
    'A suggestion cannot delete a file',
    '### Retirement plan',
    '```mermaid',
    'deleted file mode 120000',
  ])
    expect(summary).toContain(text);
});

test('`suggest` posts a plan that lies within the diff as one batch', async () => {
  const { github, run, pullRequest } = await scene({ '.bracelint.yml': NGINX['.bracelint.yml'] });
  await run(pullRequest({ 'a.nginx': `${POOL}gzip on;\n`, 'b.nginx': `${SITE}gzip on;\n` }), { fix: 'suggest' });
  expect(github.comments.map(({ path, body }) => [path, body.includes('safe only together')]).sort()).toEqual([
    ['a.nginx', true],
    ['b.nginx', true],
  ]);
});

test.each([{}, { paths: 'pools' }, { 'working-directory': 'pools' }])(
  '`commit` deletes the file and the link that a plan reaches, with %j',
  async (inputs) => {
    const { git, run, pullRequest } = await scene(NGINX);
    const step = await run(pullRequest(WITH_POOL), {
      fix: 'commit',
      verify: 'test ! -L "$GITHUB_WORKSPACE/enabled/shop"',
      ...inputs,
    });
    expect(step).toMatchObject({ status: 0, outputs: { fixed: '1' } });
    expect(goneFrom(git, 'feature')).toEqual(GONE);
    expect(git.read('feature', 'pools/main.conf')).toBe(NGINX['pools/main.conf']);
    expect(step.summary).toContain('### Retirement plan');
  },
);

test('the clean-up branch deletes them, stays as it is, follows a plan that grows, and brings them back', async () => {
  const { git, github, run, schedule } = await scene({ ...NGINX, ...WITH_POOL });
  const update = () => run(schedule(), { fix: 'pull-request', paths: 'pools' });
  await update();
  const [pull] = github.pulls;
  expect(goneFrom(git, pull.head)).toEqual(GONE);
  expect(pull.body).toMatch(/### Retirement plan.*```mermaid/s);
  expect((await update()).outputs['commit-sha']).toBe('');

  git.commit('main', { 'enabled/more': SITE.replace('shop', 'more') });
  await update();
  expect(git.changedFiles('main', pull.head)).toEqual([
    'available/shop',
    'enabled/more',
    'enabled/shop',
    'pools/main.conf',
  ]);
  expect(pull.body).toContain('more.example');

  git.commit('main', { '.bracelint.yml': rule('upstream old', 'location') });
  await update();
  expect(git.changedFiles('main', pull.head)).toEqual([]);
  expect(pull.body).not.toContain('Retirement plan');
});

test('a file that someone has changed on the clean-up branch holds back the plan that would delete it', async () => {
  const { git, github, run, schedule } = await scene({ ...NGINX, ...WITH_POOL });
  await run(schedule(), { fix: 'pull-request' });
  const [{ head }] = github.pulls;
  git.commit(head, { 'available/shop': `# Still needed.\n${SITE}`, 'enabled/shop': linkTo('../available/shop') });
  await run(schedule(), { fix: 'pull-request' });
  expect(git.changedFiles('main', head)).toEqual(['available/shop']);
});

test('what Terraform will destroy is in the summary and the pull request, and names stay text', async () => {
  const folder = 'a`b <img src=x> @team';
  const files = {
    '.bracelint.yml': rule('resource acme_server cache', 'resource acme_disk'),
    [`${folder}/main.tf`]:
      'resource "acme_server" "cache" {}\n\nresource "acme_disk" "cache" {\n  server = acme_server.cache.id\n}\n\nresource "acme_disk" "web" {}\n',
  };
  const { github, run, schedule } = await scene(files);
  const { summary } = await run(schedule(), { fix: 'pull-request' });
  for (const page of [summary, github.pulls[0].body]) {
    expect(page).toMatch(/\*\*Effect:\*\* .*destroy .*`acme_server\.cache`.*`acme_disk\.cache`/);
    expect(/```mermaid\n(.*?)```/s.exec(page)[1]).toMatch(/^flowchart LR\n[^`@]+-->[^`@]+$/);
    expect(page.replace(/^(`{3,})(?:text|diff)\n.*?^\1$/gms, '')).not.toMatch(/<img|@team/);
  }
});
