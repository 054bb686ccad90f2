import { describe, expect, test } from 'vitest';
import { manyFiles, PADDING, RULES, scene, upstream } from './stand-in/scene.mjs';

const SUGGEST = { fix: 'suggest' };
const FAULTY = upstream('old') + upstream('new');

const MORE_RULES = `${RULES}  tokens:
    in: server {}
    require: server_tokens off
    fix: { insert: 'server_tokens off;' }
  port:
    code: listen 8080
    fix: { replace: listen 80 }
`;

/** A file after "Commit suggestion" on each of its comments. */
function applied({ git, github }, file) {
  const lines = git.read('feature', file).split('\n');
  const comments = github.comments.filter(({ path }) => path === file).sort((a, b) => b.line - a.line);
  for (const { body, line, start_line = line } of comments) {
    const [, , text] = /^(`{3,})suggestion\n(.*?)^ {0,3}\1`*$/ms.exec(body);
    lines.splice(
      start_line - 1,
      line - start_line + 1,
      ...Buffer.from(text).toString('latin1').split('\n').slice(0, -1),
    );
  }
  return lines.join('\n');
}

const places = ({ comments }) => comments.map(({ path, start_line, line }) => `${path}:${start_line ?? line}`);

test('one review has suggestions that give the bytes a commit would, and the findings still fail', async () => {
  const world = await scene({ '.bracelint.yml': MORE_RULES });
  const { git, github, run, pullRequest } = world;
  const files = {
    'mixed.conf': `${FAULTY}\nserver {\n  listen 8080; # café\n}\n\nserver {\n  listen 443;\n}\n`,
    'unended.conf': (upstream('new') + upstream('old')).trimEnd(),
    'windows.conf': FAULTY.replaceAll('\n', '\r\n'),
    'fence.conf': 'add_header X "\n```\n"; listen 8080; # ````\n',
  };
  const event = pullRequest(files);
  const step = await run(event, SUGGEST);
  expect(step).toMatchObject({ status: 1, notes: '', outputs: { errors: '7', fixed: '0' } });
  expect(github.reviews).toMatchObject([{ event: 'COMMENT', commit_id: git.tip('feature') }]);
  expect(github.comments.some(({ body }) => body.includes('This pool is retired.'))).toBe(true);
  expect(github.comments.find(({ path }) => path === 'fence.conf').body).toContain('`````suggestion');

  const suggested = Object.keys(files).map((file) => applied(world, file));
  await run(event, { fix: 'commit' });
  expect(suggested).toEqual(Object.keys(files).map((file) => git.read('feature', file)));
});

test('an insertion at the top of a hunk takes in the line below it', async () => {
  const block = 'server {\n  listen 80;\n}\n\n\n';
  const world = await scene({ '.bracelint.yml': MORE_RULES, 'a.conf': block });
  await world.run(world.pullRequest({ 'a.conf': block + upstream('new') }), SUGGEST);
  expect(places(world.github)).toEqual(['a.conf:3']);
  expect(applied(world, 'a.conf')).toBe(`server {\n  listen 80;\n  server_tokens off;\n}\n\n\n${upstream('new')}`);
});

describe('a later run', () => {
  test('suggests a fix again if the earlier one is outdated', async () => {
    const { github, run, pullRequest } = await scene();
    await run(pullRequest({ 'a.conf': FAULTY }), SUGGEST);
    github.comments[0].line = null;
    await run(pullRequest({ 'a.conf': PADDING + FAULTY }), SUGGEST);
    expect(github.comments.map(({ line }) => line)).toEqual([null, 15]);
  });

  test('posts nothing twice, however many pages of comments there are', async () => {
    const { github, run, pullRequest } = await scene();
    const event = pullRequest(manyFiles(20, (n) => upstream(`old${n}`) + upstream('new')));
    github.comments.push(...Array.from({ length: 90 }, () => ({ body: 'Why?', line: 1 })));
    await run(event, SUGGEST);
    await run(event, SUGGEST);
    expect(github.reviews).toHaveLength(1);
    expect(github.comments).toHaveLength(110);
  });

  test('posts only what is new, though lines have moved and the new fix is the same as an old one', async () => {
    const { github, run, pullRequest } = await scene();
    await run(pullRequest({ 'a.conf': PADDING + FAULTY }), SUGGEST);
    await run(pullRequest({ 'a.conf': upstream('top') + PADDING + FAULTY }), SUGGEST);
    expect(places(github)).toEqual(['a.conf:13']);
    Object.assign(github.comments[0], { start_line: 16, line: 18 });
    await run(pullRequest({ 'a.conf': upstream('old') + PADDING + FAULTY }), SUGGEST);
    expect(places(github)).toEqual(['a.conf:16', 'a.conf:1']);
  });
});

describe('a fix that cannot be a suggestion', () => {
  test('goes to the summary if it is outside the hunks, or only partly inside, and the others are posted', async () => {
    const long = `upstream old2 {\n${'  server a;\n'.repeat(5)}}\n`;
    const before = upstream('old1') + PADDING + long;
    const { github, run, pullRequest } = await scene({ 'a.conf': before });
    const step = await run(pullRequest({ 'a.conf': before + upstream('new') + upstream('old3') }), SUGGEST);
    expect(places(github)).toEqual(['a.conf:26']);
    expect(step.summary).toMatch(
      /could not be suggested.*a\.conf:1\].*outside.*a\.conf:16\].*outside.*-upstream old1/s,
    );
  });

  test('takes with it the fixes that would leave a dangling reference', async () => {
    const rules = `${RULES}  route:\n    forbid: location /old\n    fix: remove\n`;
    const site = 'server {\n  listen 80;\n  location /old {\n    proxy_pass http://old;\n  }\n}\n';
    const { github, run, pullRequest } = await scene({ '.bracelint.yml': rules, 'site.conf': site });
    const event = pullRequest({ 'pools.conf': FAULTY, 'other.conf': upstream('old_unused') });
    const step = await run(event, { ...SUGGEST, scope: 'all' });
    expect(places(github)).toEqual(['other.conf:1']);
    expect(step.summary).toMatch(/pools\.conf:1\].*safe only with the change at site\.conf:3/);

    await run(pullRequest({ 'site.conf': site.replace('http://old', 'http://old/v1') }), SUGGEST);
    expect(places(github).sort()).toEqual(['other.conf:1', 'pools.conf:1', 'site.conf:3']);
    expect(github.comments.find(({ path }) => path === 'pools.conf').body).toContain('together with site.conf:3');
  });

  test.each([
    ['carriage returns', 'listen 8080;\r\n'],
    ['byte-order mark', '\xef\xbb\xbflisten 8080;\n'],
    ['not UTF-8', 'listen 8080; # caf\xe9\n'],
  ])('is left out if its bytes might not survive: %s', async (reason, text) => {
    const { github, run, pullRequest } = await scene({ '.bracelint.yml': MORE_RULES });
    const step = await run(pullRequest({ 'a.conf': Buffer.from(text, 'latin1'), 'b.conf': FAULTY }), SUGGEST);
    expect(places(github)).toEqual(['b.conf:1']);
    expect(step.summary).toContain(reason);
  });
});

describe('a file that GitHub gives no patch for', () => {
  test.each([
    ['has its hunks worked out from the blobs', false, ['big.conf:16', 'small.conf:1']],
    ['does not cost the others their suggestions if GitHub refuses it', true, ['small.conf:1']],
  ])('%s', async (_, commentsNeedPatch, expected) => {
    const { github, run, pullRequest } = await scene({ 'big.conf': upstream('old1') + PADDING });
    Object.assign(github, { unpatched: ['big.conf'], commentsNeedPatch });
    const event = pullRequest({ 'big.conf': upstream('old1') + PADDING + upstream('old2'), 'small.conf': FAULTY });
    expect((await run(event, SUGGEST)).outputs.errors).toBe('3');
    expect(places(github).sort()).toEqual(expected);
  });
});

test('nothing is suggested for a head that has been replaced', async () => {
  const { git, github, run, pullRequest } = await scene();
  github.before('pulls/list-review-comments', () => git.commit('feature', { 'a.conf': PADDING + FAULTY }));
  expect((await run(pullRequest({ 'a.conf': FAULTY }), SUGGEST)).notes).toContain('has moved');
  expect(github.reviews).toEqual([]);
});

test('a push has no place for suggestions, so the summary has the patch', async () => {
  const { run, push } = await scene();
  const step = await run(push('main', { 'a.conf': FAULTY }), SUGGEST);
  expect(step.status).toBe(1);
  expect(step.summary).toMatch(/only on a pull request.*-upstream old \{/s);
});
