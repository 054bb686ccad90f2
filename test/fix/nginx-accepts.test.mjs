import fc from 'fast-check';
import { expect } from 'vitest';
import { remove, run } from '../support/engine.mjs';
import { folder, itWith } from '../support/machine.mjs';

const IDS = [0, 1, 2];

/** For each kind of definition: its text, a selector for it, and a directive that uses it. */
const KINDS = [
  (id) => [`upstream up${id} {\n    server 127.0.0.1:900${id};\n}`, `upstream up${id}`, `proxy_pass http://up${id};`],
  (id) => [
    `map $host $m${id} {\n    default "}${id > 0 ? `$m${id - 1}` : ''}";\n}`,
    `map * $m${id}`,
    `add_header X-M "\${m${id}}";`,
  ],
  (id) => [
    `limit_req_zone $host zone=z${id}:1m rate=1r/s;`,
    `limit_req_zone ... zone=z${id}:*`,
    `limit_req zone=z${id};`,
  ],
  (id) => [`log_format f${id} '{"a":"$m${id}"}';`, `log_format f${id}`, `access_log /dev/null f${id};`],
];
const definitions = KINDS.flatMap((kind) => IDS.map(kind));
const selectors = [
  ...definitions.map(([, selector]) => selector),
  ...IDS.flatMap((id) => [`location /l${id}`, `server { server_name s${id} }`, `upstream > server *:900${id}`]),
];

const location = fc.tuple(...KINDS.map(() => fc.option(fc.constantFrom(...IDS), { freq: 2 })));
const scenario = fc.record({
  homes: fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: definitions.length, maxLength: definitions.length }),
  servers: fc.array(fc.array(location, { maxLength: 2 }), { minLength: 1, maxLength: 3 }),
  retired: fc.subarray(selectors, { minLength: 4 }),
});

function filesOf({ homes, servers }) {
  const main =
    'error_log stderr;\nevents {}\nhttp {\n    access_log off;\n    include conf.d/*.conf;\n    include sites/*;\n}\n';
  const files = { 'nginx.conf': main, 'conf.d/a.conf': '', 'conf.d/b.conf': '', 'conf.d/c.conf': '' };
  for (const [index, [text]] of definitions.entries()) files[`conf.d/${homes[index]}.conf`] += `${text}\n`;
  for (const [index, locations] of servers.entries()) {
    const blocks = locations.map((uses, id) => {
      const directives = uses.flatMap((used, kind) => (used === null ? [] : `        ${KINDS[kind](used)[2]}\n`));
      return `    location /l${id} {\n${directives.join('')}    }\n`;
    });
    files[`sites/s${index}`] =
      `server {\n    listen 127.0.0.1:18081;\n    server_name s${index};\n${blocks.join('')}}\n`;
  }
  return files;
}

itWith('nginx', 'accepts a config after any removals, and what was unused is gone', () => {
  const here = folder({}, { git: false });
  const totals = { fixed: 0, held: 0 };
  let round = 0;
  const accepts = (files) => {
    const prefix = `${round++}`;
    here.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${prefix}/${path}`, text])));
    const { status, stderr } = here.exec('nginx', [
      '-t',
      '-q',
      '-p',
      here.at(prefix),
      '-e',
      'stderr',
      '-g',
      'pid nginx.pid;',
      '-c',
      'nginx.conf',
    ]);
    expect(status, stderr).toBe(0);
  };
  fc.assert(
    fc.property(scenario, (given) => {
      const before = filesOf(given);
      accepts(before);
      const { after, fixed, findings } = run(remove(given.retired), before, { fix: true });
      accepts(after);
      const text = Object.values(after).join('');
      for (const [definition, selector] of definitions) {
        const [name] = /up\d|m\d(?= \{)|z\d|f\d/.exec(definition);
        const mentions = text.match(new RegExp(`\\b${name}\\b`, 'g'))?.length ?? 0;
        // One mention is the definition alone.
        if (given.retired.includes(selector)) expect(mentions, `${name} in\n${text}`).not.toBe(1);
        else expect(text).toContain(definition.split('\n')[0]);
      }
      expect(findings.filter(({ heldBack, message }) => !heldBack || /`location|`server`/.test(message))).toEqual([]);
      totals.fixed += fixed.length;
      totals.held += findings.length;
    }),
    { seed: 4, numRuns: 60 },
  );
  expect(totals.fixed).toBeGreaterThan(200);
  expect(totals.held).toBeGreaterThan(50);
});
