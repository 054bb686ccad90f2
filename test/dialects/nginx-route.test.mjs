// The router, by itself and against a live nginx. `FUZZ_SEED` picks other configs.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { folder, itWith } from '../support/machine.mjs';
import { routerFor } from '../support/model.mjs';
import { ask, startNginx } from '../support/nginx.mjs';

const NAMES = [
  'a.test',
  'www.a.test',
  '*.a.test',
  '.a.test',
  '*.b.a.test',
  'www.*',
  'www.a.*',
  '~^w+\\.',
  '~^(?<sub>\\w+)\\.b',
  'B.test',
];
const HOSTS = ['a.test', 'www.a.test', 'x.b.a.test', 'www.b.test', 'b.test', 'ww.c', 'q.b.test', 'other.test'];
const PATTERNS = [
  '/',
  '/a',
  '/a/',
  '/a/b',
  '/a/b/',
  '^~ /a/b/c',
  '^~ /b/',
  '= /a',
  '= /b',
  '= /a/b/',
  '/c',
  '~ \\.php$',
  '~* \\.PNG$',
  '~ ^/a/(.+)\\.txt$',
  '~ /b',
  '~ ^/(?<top>[ac])/b',
];
const NESTED = ['~ \\.php$', '~ /c', '~* \\.png$'];
const PATHS = [
  '/a',
  '/b',
  '/c',
  '/a/x',
  '/a/b',
  '/a/b/x.php',
  '/a/b/c.php',
  '/a/x.txt',
  '/b/x.png',
  '/ab',
  '/c/b',
  '/x.PHP',
  '//a//b/c',
  '/a/%62/x',
  '/a/b/%2e%2e/x.php',
  '/z.png',
];
const REWRITES = [
  '^/a/(.*)$ /b/$1',
  '^/b/(.*)$ /a/b/$1',
  '^/c /a/x.txt',
  '\\.png$ /a/b/y.php',
  '^/(a|b)$ /$1/x',
  '^/ab$ /ab',
];
const FLAGS = ['', ' last', ' break', ' redirect', ' permanent'];
const CONDITIONS = ['$host = a.test', '$uri ~ ^/a/b', '$uri !~* \\.PHP$', '$scheme != http'];

const oneOf = (items) => fc.constantFrom(...items);
const rewrite = fc.tuple(oneOf(REWRITES), oneOf(FLAGS)).map(([rule, flag]) => `rewrite ${rule}${flag};`);
const answer = oneOf(['return 200 ok;', 'return 403;', 'return 301 /moved$uri;', 'break;']);
const condition = fc
  .tuple(oneOf(CONDITIONS), fc.oneof(rewrite, answer))
  .map(([test, body]) => `if (${test}) { ${body} }`);
const script = fc.array(fc.oneof({ arbitrary: rewrite, weight: 4 }, condition, answer), { maxLength: 2 });
const barrier = oneOf(['', '', '', '', 'deny all;', 'internal;', 'auth_basic staff;', 'auth_basic off;', 'allow all;']);

function location(pattern, depth = 0) {
  const isRegex = pattern.startsWith('~');
  const handlers = [
    '',
    'root /srv/other;',
    'proxy_pass http://app;',
    ...(isRegex ? [] : ['proxy_pass http://app/v1/;']),
  ];
  const own = pattern.replace('^~ ', '');
  const inner = depth > 0 || pattern.startsWith('=') ? [] : [...NESTED, ...(isRegex ? [] : [`${own}x`, `= ${own}b`])];
  const nested =
    inner.length > 0
      ? fc.subarray(inner, { maxLength: 2 }).chain((some) => fc.tuple(...some.map((one) => location(one, 1))))
      : fc.constant([]);
  return fc
    .tuple(fc.oneof(fc.constant([]), script), barrier, oneOf(handlers), nested)
    .map((parts) => `location ${pattern} { ${parts.flat().join(' ')}\n}`);
}

const server = fc
  .tuple(
    oneOf([8080, 8080, 8081]),
    fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 2 }),
    fc.oneof(fc.constant([]), fc.constant([]), script),
    fc
      .shuffledSubarray(PATTERNS, { minLength: 2, maxLength: 7 })
      .chain((patterns) => fc.tuple(...patterns.map((one) => location(one)))),
  )
  .map(
    ([port, names, directives, locations]) =>
      `server { listen ${port}; server_name ${names.join(' ')}; ${directives.join(' ')}\n${locations.join('\n')}\n}`,
  );

/** Each block says in a header where it starts, and which file it would serve. */
function marked(text) {
  const blocks = text
    .replace(/\n\}/g, ' }')
    .replace(/ (?=location )/g, '\n')
    .split('\n');
  return blocks
    .map((line, index) => line.replace(/ \{ /, ` { add_header X-Block "${index + 2} $request_filename" always; `))
    .join('\n');
}

/** What the router says of a request, and what nginx did, in the same terms. */
function outcomes({ server: own, branches: [{ locations, status, target, protections }] }, { headers, body, ...real }) {
  const [line, file] = headers['x-block'].split(' ');
  const { doc, node } = locations.at(-1) ?? own;
  const asksPassword = protections.some(({ barrier: name }) => name === 'auth_basic');
  const expected = asksPassword ? 401 : (status ?? (target.startsWith('http') ? 200 : 404));
  const hasTarget = !asksPassword && !(status >= 400);
  const said = { line: doc.lineAt(node.start), status: expected, target: hasTarget ? target : undefined };
  const reached = headers.location ?? (real.status === 200 ? body : file);
  // A proxy hands on a path that no rewrite has touched as the client wrote it.
  const decoded = reached.startsWith('http://app') && /%|\w\/\/a/.test(reached) ? target : reached;
  return [said, { line: Number(line), status: real.status, target: hasTarget ? decoded : undefined }];
}

itWith('nginx', 'agrees with nginx on generated configs whenever it is certain', async () => {
  const here = folder({}, { git: false });
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  const configs = fc
    .sample(fc.array(server, { minLength: 1, maxLength: 4 }), { seed, numRuns: 40 })
    .map((servers) => marked(servers.join('\n')));
  const socketOf = (index, port) => here.at(`${index}-${port}`);
  const app = `upstream app { server unix:${here.at('app')}; } server { listen unix:${here.at('app')}; return 200 http://app$request_uri; }`;
  const servers = configs.map((text, index) =>
    text.replace(/listen (\d+)/g, (_, port) => `listen unix:${socketOf(index, port)}`),
  );
  await startNginx(here, [...servers, app].join('\n'));
  const totals = { asked: 0, certain: 0 };
  for (const [index, text] of configs.entries()) {
    const route = routerFor(`events {} http { root /srv/site; auth_basic_user_file /dev/null;\n${text} }`);
    for (const [host, port, path] of fc.sample(fc.tuple(oneOf(HOSTS), oneOf([8080, 8081]), oneOf(PATHS)), {
      seed: seed + index,
      numRuns: 60,
    })) {
      const routing = route(`http://${host}:${port}${path}`);
      expect(routing !== undefined).toBe(text.includes(`listen ${port}`));
      if (!routing) continue;
      totals.asked++;
      if (!routing.certain) continue;
      totals.certain++;
      const [said, real] = outcomes(routing, await ask(socketOf(index, port), host, path));
      expect(said, `${host}:${port}${path} in\n${text.replace(/add_header.*?always; /g, '')}`).toEqual(real);
    }
  }
  expect(totals.asked).toBeGreaterThan(1000);
  expect(totals.certain / totals.asked).toBeGreaterThan(0.99);
});

const site = (body) => routerFor(`server { listen 80; server_name a.test; root /srv; ${body} }`);
const branchesOf = ({ branches }) =>
  branches.map(({ conditions, status, target }) => [...conditions, status, target].filter(Boolean).join(' → '));

it('shows each branch where the request or the disk decides', () => {
  const route = site(
    'if ($http_x) { return 403; } location / { try_files $uri @app; } location @app { proxy_pass http://app; }',
  );
  const routing = route('http://a.test/x');
  expect(branchesOf(routing)).toEqual(['$http_x → 403', '/x exists → /srv/x', 'http://app/x']);
  expect(routing.certain).toBe(false);
  expect(routing.branches[2].protections.map(({ barrier: name }) => name)).toEqual(['if ($http_x)']);
});

it('puts an alias in the place of its prefix', () => {
  const route = site('location /a/ { alias /b/; } location ~ ^/c/(.+) { alias /d/$1; }');
  expect(['/a/x', '/c/y'].flatMap((path) => branchesOf(route(`http://a.test${path}`)))).toEqual(['/b/x', '/d/y']);
});

it.each([
  ['include elsewhere.conf;', ['`include elsewhere.conf`']],
  ['include fastcgi_params;', []],
  ['location ~ ^/\\h { }', ['the regex of `location ~ ^/\\h`']],
])('with `%s` does not know %j', (body, unknowns) => {
  expect(site(body)('http://a.test/x')).toMatchObject({ unknowns, certain: unknowns.length === 0 });
});
