import { quoted, threeCommentStyles } from '../../syntax/lexemes.js';
import { type Dialect, type DocPlace, list } from '../dialect.js';
import { onlyOnce } from '../facts.js';
import { defineName, idOf, owned, type SymbolSink, useName } from '../references.js';
import { REPEATABLE, writing } from './writing.js';

const SERVER_LISTS = list('primaries masters remote-servers parental-agents');
const NAMED = new Set(list('acl key tls http dnssec-policy channel view'));
/** Blocks whose children are settings. In any other, a lone word names something. */
const SETTINGS = new Set(
  list('options view zone logging channel key tls http dnssec-policy server controls rate-limit'),
);
const SINGLE_SETTINGS = new Set(list('options zone view'));

/** What a lone word in this block may name. */
function kindsIn(word: string, index: number): string[] {
  const block = word.toLowerCase();
  if (block === 'category') return ['channel'];
  if (block === 'keys') return ['key'];
  if (block === 'inet' || block === 'unix') return ['acl', 'key'];
  return SERVER_LISTS.includes(block) || /^(?:also-notify|default-(?:primaries|masters))$/.test(block)
    ? ['primaries']
    : index === 0
      ? ['acl']
      : [];
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const words = place.node.words.map((word) => word.toLowerCase().replace(/^!|\.$/g, '')).filter(Boolean);
  const [name, first] = words;
  const parent = place.up?.node.name.toLowerCase() ?? '';
  const view = idOf(place.closest((node) => node.name.toLowerCase() === 'view'));
  const use = (kind: string, used: string | undefined): void => {
    const isSure =
      kind === 'acl' &&
      /^allow-/.test(parent) &&
      /^[a-z][\w-]*$/.test(used ?? '') &&
      !/^(?:any|none|localhost|localnets|key|geoip)$/.test(used ?? '');
    if (used)
      sink.use(place.node.start, owned.use(`${kind} ${used}`, view ?? 'top'), {
        needs: isSure ? `acl ${used}` : undefined,
      });
  };
  const kind = SERVER_LISTS.includes(name) && !place.up?.up ? 'primaries' : NAMED.has(name) && name;
  if (kind && first && place.node.type === 'block') {
    sink.define(place, { kind: name, name: place.node.words[1], keys: owned.definition(`${kind} ${first}`, view) });
    return;
  }
  if (place.up?.up && !SETTINGS.has(parent))
    for (const listed of new Set(place.up.node.words.flatMap(kindsIn))) use(listed, name);
  if (name === 'grant' || name === 'deny' || name === 'keys' || name === 'default-key') use('key', first);
  if (name === 'in-view') use('view', first);
  if (name === 'in-view') useName(sink, place, 'zone', `${place.up?.node.words[1]} of view ${place.node.words[1]}`);
  if (name === 'zone' && parent === 'view')
    defineName(sink, place, 'zone', `${place.node.words[1]} of view ${place.up?.node.words[1]}`);
  words.forEach((word, index) => {
    if (/^(?:key|tls|http|dnssec-policy)$/.test(word)) use(word, words[index + 1]);
  });
}

export const bind: Dialect = {
  name: 'bind',
  files: ['named.conf', 'named.conf.*', 'rndc.conf', 'rndc.key', 'named.*.conf', 'named.*.zones'],
  clues: [
    /zone[ \t]+"?[^\s{"]+"?(?:[ \t]+\w+)?\s*\{(?=\s*(?:type|file|in-view|allow-|masters|primaries|notify|forward|§))/,
    /(?:options|logging|controls|statistics-channels)\s*\{(?=[^=]{0,2000}?\}\s*;)/,
    /(?:trust-anchors|managed-keys|trusted-keys)\s*\{/,
    /(?:acl|view|key|key-store|tls|http|dnssec-policy|primaries|masters|remote-servers|parental-agents|channel|category|dyndb|dlz|server)[ \t]+[^\s{;<]+(?:[ \t]+\w+){0,4}\s*\{(?=[^={]{0,2000}?(?:="[^={]{0,200}?)?(?:\}[ \t]*;|\{[^{}]{0,500}\}[ \t]*;))/,
    /(?:allow-(?:query|transfer|recursion|update|notify)|listen-on(?:-v6)?|forwarders|also-notify|match-clients)[^;{\r\n]{0,100}\{/,
    /(?:recursion|dnssec-validation|auth-nxdomain|pid-file|notify)[ \t]+[^\s=;]+;/,
  ],

  comments: threeCommentStyles(),
  strings: [quoted('"')],
  stringsStandAlone: true,
  semicolon: 'strict',
  // One statement may hold several groups: `inet a allow { x; } keys { k; };`.
  resumes: () => true,
  statementStart:
    /(?:zone|acl|view|options|logging|controls|include|channel|category|type|file|allow-[a-z-]+|listen-on(?:-v6)?|forwarders)[ \t]*[\w"{]/iy,
  ignoreCase: true,

  includes: {
    names: ['include'],
    from: 'main',
    homes: list('/etc/bind /etc/named /etc /var/named /etc/namedb /usr/local/etc/namedb'),
  },
  references: { scope: 'graph-or-directory', node: collect },
  write: ([name, path], isBlock) =>
    /^(?:(?:[a-z]+-)*(?:file|directory)|include|secret)$/.test(name) && !isBlock ? `${name} "${path}";` : undefined,
  writing,
  isWhole: ({ doc }) => /(?:^|\/)named\.conf$/.test(doc.path),
  builtIns: {
    'bind-once': onlyOnce(({ node: { name }, up }) =>
      SINGLE_SETTINGS.has(up?.node.name ?? '') && !REPEATABLE.has(name) ? name : undefined,
    ),
  },
};
