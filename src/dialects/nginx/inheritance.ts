/** A block inherits a list only while it has no entry of its own, so its first and its last change more than themselves. */
import { addTo } from '../../collections.js';
import { list } from '../dialect.js';
import { inheritedList } from './directives.js';
import type { AddInvariant } from './kept.js';
import type { Setting } from './setting.js';

/** Whoever removes a block's own means it to have its parent's. */
const OVERRIDES = /^(?:access_log|error_log|index|valid_referers|gzip_disable|ssl_\w+)$/;
const BY_NAME = /_(?:header|trailer|param)$/;
const MOST_ENTRIES = 64;

/** The lists that an include which is not in the repository is likely to have entries of. */
const OFTEN_INCLUDED = list(`
  add_header allow error_page access_log limit_req limit_conn set_real_ip_from proxy_set_header proxy_hide_header
  grpc_set_header fastcgi_param uwsgi_param`);

const isAbsent = ({ place: { visit, node } }: Setting): boolean => visit.includes.get(node)?.absent === true;

/** The list that one of the files which come with nginx fills. */
function stockList({ args: [path = ''] }: Setting): string | undefined {
  const module = /(?:^|\/)(proxy|fastcgi|uwsgi|scgi)(?:_params|(?<=fastcgi)\.conf)$/.exec(path)?.[1];
  return module && (module === 'proxy' ? 'proxy_set_header' : `${module}_param`);
}

const entryOf = ({ name, args }: Setting): string =>
  BY_NAME.test(name) ? `${name} ${args[0]?.toLowerCase()}` : [name, ...args].join(' ');

/** The entries of each list, by the list's first name. */
type Lists = Map<string, Setting[]>;

function listsOf(block: Setting): Lists {
  const own: Lists = new Map();
  for (const child of block.children) {
    const name = isAbsent(child) ? stockList(child) : child.isBlock ? undefined : inheritedList(child.name)?.[0];
    if (name) addTo(own, name, child);
  }
  return own;
}

/** `unseen` is an include above that is not in the repository. */
function handDown(block: Setting, above: Lists, unseen: Setting | undefined, addInvariant: AddInvariant): void {
  const own = listsOf(block);
  const lists = own.size > 0 ? new Map([...above, ...own]) : above;
  const modeOf = (name: string): string => (name.startsWith('add_') && block.value(`${name}_inherit`)) || 'on';
  const { place } = block;
  for (const [name, entries] of above) {
    const mine = own.get(name);
    if (mine && modeOf(name) === 'merge') lists.set(name, [...mine, ...entries]);
    if (modeOf(name) !== 'on') continue;
    const repeated = new Set(mine?.map(entryOf));
    const why = `The block would ${mine ? 'stop' : 'start'} inheriting its parent's \`${entries[0].name === 'include' ? name : entries[0].name}\` list.`;
    const harmless = !mine && OVERRIDES.test(name);
    for (const entry of entries.slice(0, MOST_ENTRIES)) {
      const topic = entryOf(entry);
      if (!repeated.has(topic))
        addInvariant({ place, topic, target: mine ? 'dropped' : 'inherited', why, see: entry.place, harmless });
    }
  }
  for (const name of unseen ? OFTEN_INCLUDED : []) {
    if (above.has(name) || modeOf(name) !== 'on') continue;
    const why = `The block would stop inheriting any \`${name}\` from an include which is not in the repository.`;
    addInvariant({
      place,
      topic: name,
      target: String(own.has(name)),
      why,
      see: unseen?.place,
      harmless: !own.has(name),
    });
  }
  const hides = (child: Setting): boolean =>
    isAbsent(child) && !place.doc.dialect.includes?.shipped?.test(child.args[0]);
  const next = block.children.find(hides) ?? unseen;
  for (const child of block.children) {
    if (child.isForeign || (child.contexts.length > 0 && child.name !== 'upstream'))
      handDown(child, lists, next, addInvariant);
  }
}

export function inheritance(root: Setting, addInvariant: AddInvariant): void {
  // Nothing at the top level of a whole config is handed down as a list.
  for (const block of root.contexts.length === 1 ? root.children : [root])
    handDown(block, new Map(), undefined, addInvariant);
}
