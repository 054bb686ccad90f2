import type { Node } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import type { References, SymbolSink } from '../references.js';
import type { RepositoryFiles } from '../scope.js';

/** The kind of object that a head defines, by its first word after `ltm`. `class` is the older data group. */
const OBJECTS = new Map(
  Object.entries({
    pool: 'pool',
    node: 'node',
    monitor: 'monitor',
    profile: 'profile',
    persistence: 'profile',
    rule: 'iRule',
    'data-group': 'data group',
    class: 'data group',
    snatpool: 'SNAT pool',
    policy: 'policy',
    vlan: 'VLAN',
  }),
);

/** The kind of object that a property names, in its arguments or as its children. */
const PROPERTIES = new Map(
  Object.entries({
    pool: 'pool',
    pools: 'pool',
    'clone-pools': 'pool',
    'last-hop-pool': 'pool',
    'pool-name': 'pool',
    monitor: 'monitor',
    profile: 'profile',
    profiles: 'profile',
    persist: 'profile',
    'fallback-persistence': 'profile',
    rule: 'iRule',
    rules: 'iRule',
    datagroup: 'data group',
    snatpool: 'SNAT pool',
    policies: 'policy',
    vlan: 'VLAN',
    vlans: 'VLAN',
    member: 'node',
    members: 'node',
    node: 'node',
  }),
);

const NOT_REFERENCES = new Set(['description', 'app-service', 'partition', 'destination', 'send', 'recv']);
const NAME = String.raw`["{]?([\w/][\w./:%-]*)`;
const COMMAND = String.raw`(?:^|[[{;])[ \t]*`;

const TCL_USES: [string, RegExp][] = [
  [
    'pool',
    new RegExp(
      String.raw`(?:${COMMAND}(?:use |LB::\w+ )?pool|[ \t]-pool|\[(?:active_)?(?:members|nodes)(?: -list)?)[ \t]+${NAME}`,
      'gm',
    ),
  ],
  ['node', new RegExp(String.raw`${COMMAND}(?:use |LB::\w+ )?node[ \t]+${NAME}`, 'gm')],
  ['SNAT pool', new RegExp(String.raw`${COMMAND}(?:use )?snatpool[ \t]+${NAME}`, 'gm')],
  ['profile', new RegExp(String.raw`::profile[ \t]+${NAME}`, 'g')],
  ['iRule', /\bcall[ \t]+([\w./-]+)::/g],
  ['data group', /\$::([\w./-]+)/g],
];
const CLASS_COMMAND =
  /\b(?:class[ \t]+\w+|matchclass|findclass)((?:\[(?:[^[\]\r\n]|\[[^[\]\r\n]*\])*\]|[^[\]\r\n;])*)/g;
/** What `set` stores may be used as any kind of name later. */
const STORED = new RegExp(String.raw`${COMMAND}set[ \t]+\S+[ \t]+${NAME}`, 'gm');

interface Head {
  kind: string | undefined;
  /** `gtm` has pools and monitors of its own. */
  module: string;
  name: string;
}

function headOf({ words }: Node): Head {
  const modern = /^(?:ltm|gtm|net)$/.test(words[0]);
  const kind = words.length > (modern ? 2 : 1) ? OBJECTS.get(words[modern ? 1 : 0]) : undefined;
  return { kind, module: words[0] === 'gtm' ? 'gtm ' : '', name: words[words.length - 1] };
}

function fullPath(object: Node): string {
  const name = object.words[object.words.length - 1];
  if (name.startsWith('/')) return name;
  return `/${object.children.find((child) => child.name === 'partition')?.words[1] ?? 'Common'}/${name}`;
}

/** A bare name is looked for in the referrer's folder, then its partition, then `/Common`. */
function candidates(name: string, referrer: Node): string[] {
  if (name.startsWith('/')) return [name];
  const path = fullPath(referrer);
  const folders = [path.slice(0, path.lastIndexOf('/')), `/${path.split('/')[1]}`, '/Common'];
  return [...new Set(folders)].map((folder) => `${folder}/${name}`);
}

type Use = (kind: string | undefined, name: string, offset?: number) => void;

function tclUses({ node, doc }: DocPlace, use: Use): void {
  for (const raw of node.children) {
    if (raw.type !== 'raw') continue;
    const code = doc
      .view('code')
      .slice(raw.start, raw.end)
      .replace(/\\(?:\r\n?|\n)/g, (splice) => ' '.repeat(splice.length));
    for (const [kind, pattern] of TCL_USES) {
      for (const found of code.matchAll(pattern)) use(kind, found[1], raw.start + found.index + found[0].length - 1);
    }
    for (const found of code.matchAll(CLASS_COMMAND)) {
      for (const [word] of found[1].matchAll(/[\w/][\w./-]*/g)) use('data group', word, raw.start + found.index);
    }
    for (const found of code.matchAll(STORED)) use(undefined, found[1], raw.start + found.index + found[0].length - 1);
  }
}

function propertyUses({ node, up }: DocPlace, object: Node, use: Use): void {
  const { name, words } = node;
  if (NOT_REFERENCES.has(name) && words.length < 4) return;
  const listed = up?.node === object ? undefined : PROPERTIES.get(up?.node.name ?? '');
  let kind = PROPERTIES.get(name);
  if (name === 'defaults-from' || name === 'defaults') kind = headOf(object).kind;
  else if (name === 'rule' && object.words[1] === 'default-node-monitor') kind = 'monitor';
  else if (name === 'pool' && up?.node.name === 'source-address-translation') kind = 'SNAT pool';
  words.forEach((word, index) => {
    const meant = kind ?? listed;
    if (kind && index === 0) return;
    if (meant === 'node') use(meant, word.replace(/:[\w-]+$|(?<=:.*)\.\w+$/, ''));
    else if (meant || word.startsWith('/')) use(meant, word);
    // `tmsh list one-line` puts all of an object's properties on one line.
    else if (index > 1 && PROPERTIES.has(words[index - 1])) use(PROPERTIES.get(words[index - 1]), word);
    // An iRule may pick the pool that a data group's record names.
    else if (name === 'data' && index === 1) use('pool', word);
  });
}

function collect(place: DocPlace, sink: SymbolSink): void {
  let object = place.node;
  while (object.parent?.parent) object = object.parent;
  const use: Use = (kind, name, offset = place.node.start) => {
    const prefix = kind ? `${object.name === 'gtm' ? 'gtm ' : ''}${kind}` : 'any';
    const keys = candidates(name, object).map((path) => `${prefix} ${path}`);
    sink.use(offset, keys);
  };
  if (object !== place.node) propertyUses(place, object, use);
  else {
    const { kind, module, name } = headOf(object);
    const path = fullPath(object);
    if (kind) sink.define(place, { kind, name, keys: [`${module}${kind} ${path}`], pinnedBy: `any ${path}` });
  }
  tclUses(place, use);
}

function partitionsIn({ paths }: RepositoryFiles): string[] {
  return [...new Set(paths.filter((path) => path.includes('partitions/')).map((path) => path.replace(/\/[^/]*$/, '')))];
}

export const bigipReferences: References = {
  scope: 'directory',
  node: collect,
  // A device keeps each partition in a directory below the one that holds /Common.
  outer: (directory) =>
    /^(?:(.*)\/)?partitions\/./
      .exec(directory)
      ?.slice(1)
      .map((top) => top ?? '') ?? [],
  reachedFrom: (_defines, directory, files) => {
    const below = directory ? `${directory}/partitions/` : 'partitions/';
    return files.remember(partitionsIn, () => partitionsIn(files)).filter((path) => path.startsWith(below));
  },
};
