// The real programs' own checks, and the configs in test/programs, each of which its program accepts.
import fs from 'node:fs';
import { eachNode } from '../../src/syntax/node.ts';
import { parseAs } from './engine.mjs';
import { folder, root } from './machine.mjs';

/** Where a program's status says too much, `complaint` finds the lines that are about the config. */
export const PROGRAMS = {
  nginx: [
    'nginx',
    'nginx.conf',
    (file, work) => ['-t', '-q', '-p', work, '-e', 'stderr', '-g', 'pid nginx.pid;', '-c', file],
  ],
  hcl: ['terraform', 'main.tf', () => ['validate', '-no-color']],
  bind: ['named-checkconf', 'named.conf', (file) => [file]],
  caddy: ['caddy', 'Caddyfile', (file) => ['adapt', '--config', file]],
  vcl: ['varnishd', 'default.vcl', (file, work) => ['-C', '-j', 'none', '-n', work, '-f', file]],
  dhcpd: ['dhcpd', 'dhcpd.conf', (file) => ['-t', '-cf', file]],
  dovecot: ['doveconf', 'dovecot.conf', (file) => ['-n', '-c', file]],
  logrotate: [
    'logrotate',
    'logrotate.conf',
    (file) => ['-d', '-s', '/dev/null', file],
    /^error: \S*logrotate\.conf:.*/m,
  ],
};

/** A function that gives the program's complaint about a text, or undefined if it accepts it. */
export function checkerOf(dialect) {
  const [program, name, args, complaint] = PROGRAMS[dialect];
  const here = folder({ 'work/.keep': '' }, { git: false });
  return (text) => {
    here.write({ [name]: Buffer.from(text) });
    const env = { CHECKPOINT_DISABLE: '1', HOME: here.directory };
    const { status, stdout, stderr } = here.exec(program, args(here.at(name), here.at('work')), { env });
    if (complaint) return complaint.exec(stderr + stdout)?.[0];
    return status === 0 ? undefined : (stderr + stdout).slice(0, 600);
  };
}

export function configsOf(dialect) {
  const directory = `${root}test/programs/${dialect}`;
  return fs
    .readdirSync(directory)
    .sort()
    .map((name) => fs.readFileSync(`${directory}/${name}`, 'utf8'));
}

const stepOf = ({ words }) => `${words.map((word) => (word.includes('"') ? `'${word}'` : `"${word}"`)).join(' ')} $`;

/** Each node of a text that a selector picks alone. */
export function targetsIn(dialect, text) {
  const selectors = new Map();
  const doc = parseAs(dialect, text, PROGRAMS[dialect][1]);
  eachNode(doc.root, (node) => {
    const outer = node.parent.parent ? selectors.get(node.parent) : '';
    if (!node.hasWords || outer === undefined || node.parent.type === 'statement') return;
    const step = stepOf(node);
    const isAlone = node.parent.children.filter((other) => other.hasWords && stepOf(other) === step).length === 1;
    if (isAlone && node.name && !/[\\\n]/.test(step)) selectors.set(node, outer ? `${outer} > ${step}` : `^ ${step}`);
  });
  return [...selectors].map(([node, selector]) => ({
    text,
    node,
    selector,
    outer: selectors.get(node.parent),
    step: stepOf(node),
  }));
}

/** Some of the items, the same for each run with one seed. */
export function pick(items, count, seed = Number(process.env.FUZZ_SEED ?? 1)) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state;
  };
  return items
    .map((item) => [next(), item])
    .sort(([a], [b]) => a - b)
    .slice(0, count)
    .map(([, item]) => item);
}
