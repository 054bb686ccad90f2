// Retires things at random from generated configs, and asks a live nginx what has changed.
import fc from 'fast-check';
import { expect } from 'vitest';
import { run } from '../support/engine.mjs';
import { folder, itWith } from '../support/machine.mjs';
import { ask, startNginx } from '../support/nginx.mjs';

const oneOf = (...values) => fc.constantFrom(...values);
const BACKENDS = { a: 1, b: 1, c: 2, d: 3 };
const PATTERNS = ['/', '/admin/', '/admin/old/', '/v1/robots/', '= /robots.txt', '~ \\.php$', '^~ /files/'];
const PATHS = ['/', '/admin/x', '/admin/x.php', '/admin/old/x', '/v1/robots/7', '/robots.txt', '/files/a.php', '/sale'];
const HOSTS = ['one.test', 'two.test', 'three.test'];

// Every client of the test is an outsider, and has no password.
const TABLES = `
geo $outsider_N { default 1; 192.0.2.0/24 0; }
map $outsider_N $shut_N { 0 0; default 1; }
map $uri $closed_N { default 0; ~^/admin $outsider_N; }
map $uri $moved_N { default ""; /sale /offers; }
map $uri $realm_N { default staff; }
map $remote_user $login_N { default nobody; }
limit_req_zone $uri zone=rate_N:32k rate=9999r/s;`;
const CONDITIONALS = [
  'if ($outsider_N) { return 403; }',
  'if ($shut_N) { return 403; }',
  'if ($closed_N) { return 403; }',
  'set $stop_N 0; if ($outsider_N) { set $stop_N 1; } if ($stop_N) { return 403; }',
  'if ($moved_N) { return 301 $moved_N; }',
];
const SETTINGS = [
  'auth_basic staff;',
  'auth_basic $realm_N;',
  'allow 192.0.2.1; deny all;',
  'proxy_set_header X-User $login_N;',
  'limit_req zone=rate_N burst=999 nodelay;',
];
const ROOTS = [
  ...Object.keys(BACKENDS).flatMap((name) => Array(3).fill(`upstream ${name}_N`)),
  ...['shut', 'closed', 'moved', 'realm', 'login'].map((name) => `map * $${name}_N`),
  ...[
    'geo $outsider_N',
    'limit_req_zone',
    'location /admin/',
    'location /admin/old/',
    'server { server_name two.test }',
  ],
];

const extra = fc.oneof(fc.constant(''), oneOf(...CONDITIONALS, ...SETTINGS, ...SETTINGS.slice(0, 1)));
const location = fc.record({ pattern: oneOf(...PATTERNS), upstream: oneOf(...Object.keys(BACKENDS)), extra });
const server = fc.record({
  extra: fc.oneof(fc.constant(''), extra),
  locations: fc.uniqueArray(location, { minLength: 1, maxLength: 5, selector: ({ pattern }) => pattern }),
});
const example = fc.record({ servers: fc.array(server, { minLength: 2, maxLength: 3 }), root: oneOf(...ROOTS) });

/** Each block names itself and its backend in a header, which a test can look for in the changed text. */
function bodyOf(servers, here) {
  const mark = (name) => `add_header X-Block ${name} always;`;
  const locationText = ({ pattern, upstream, extra: own }, name) =>
    `location ${pattern} { ${mark(`${name}-backend${BACKENDS[upstream]}`)} ${own} proxy_pass http://${upstream}_N; }`;
  const serverText = ({ extra: own, locations }, index) =>
    [
      `server { listen 8080; server_name ${HOSTS[index]}; ${mark(`server${index}`)} ${own}`,
      ...locations.map((one, at) => locationText(one, `location${index}-${at}`)),
      '}',
    ].join('\n');
  const upstreams = Object.entries(BACKENDS).map(
    ([name, backend]) => `upstream ${name}_N { server unix:${here.at(`backend${backend}`)}; }`,
  );
  return [TABLES, ...upstreams, ...servers.map(serverText)].join('\n');
}

itWith('nginx', 'a retirement lets nobody in to what was guarded, and leaves what stays as it was', async () => {
  const here = folder({}, { git: false });
  const examples = fc.sample(example, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 150 });
  const made = examples.flatMap(({ servers, root }) => {
    const before = bodyOf(servers, here);
    const files = { 'nginx.conf': `events {}\nhttp {\nauth_basic_user_file users;\n#(\n\n${before}\n\n#)\n}\n` };
    const { changes, after } = run({ forbid: root, fix: 'retire', also: '*' }, files, { fix: true });
    return changes.length > 0 ? { root, before, after: /#\((.*)#\)/s.exec(after['nginx.conf'])[1] } : [];
  });
  // One nginx serves both versions of every example, each under names and on a socket of its own.
  const own = (text, name) => text.replaceAll('_N', `_${name}`).replaceAll('8080', `unix:${here.at(name)}`);
  const backends = [1, 2, 3].map(
    (n) => `server { listen unix:${here.at(`backend${n}`)}; return 200 "backend${n} $http_x_user"; }`,
  );
  const versions = made.flatMap(({ before, after }, index) => [own(before, `b${index}`), own(after, `a${index}`)]);
  await startNginx(here, ['variables_hash_max_size 16384;', ...backends, ...versions].join('\n'));

  const seen = { staying: 0, refused: 0 };
  for (const [index, { root, before, after }] of made.entries()) {
    for (const [host, path] of after.includes('listen')
      ? HOSTS.flatMap((one) => PATHS.map((other) => [one, other]))
      : []) {
      const [was, now] = await Promise.all(
        [`b${index}`, `a${index}`].map((name) => ask(here.at(name), host, path, { 'x-user': 'forged' })),
      );
      const block = was.headers['x-block'];
      const context = `${root}, ${host}${path}:\n${before}\nbecame\n${after}`;
      const isRedirectGone = was.headers.location === '/offers' && !after.includes('$moved_N');
      if (after.includes(`X-Block ${block} `) && !isRedirectGone) {
        seen.staying++;
        expect([now.status, now.body], context).toEqual([was.status, was.body]);
      } else if ([401, 403].includes(was.status) && block.includes('backend')) {
        seen.refused++;
        expect(now.body, context).not.toContain(/backend\d/.exec(block)[0]);
      }
    }
  }
  expect(made.length).toBeGreaterThan(examples.length / 2);
  expect(made.length).toBeLessThan(examples.length);
  expect(Math.min(seen.staying, seen.refused)).toBeGreaterThan(20);
});
