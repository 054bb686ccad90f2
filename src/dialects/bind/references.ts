import { memoize } from '../../memoize.js';
import type { Names } from '../contract/symbols.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { idOf, owned, rangeAt, rangeInWord, symbolInWord } from '../symbols.js';
import {
  ADDRESS_LIST,
  argumentOf,
  canonical,
  entryOf,
  inherited,
  isOff,
  keywordOf,
  type Levels,
  levelsIn,
  listOf,
  SERVER_LIST,
  settingsOf,
  viewOf,
} from './grammar.js';

const NAMED = /^(?:acl|key|key-store|tls|http|dnssec-policy|channel|view|zone|dlz|template)$/;
const USES_SERVERS = /^(?:also-notify|default-(?:primaries|masters))$/;
const ADDRESS = /^[\d./]+$|:/;
const BUILT_IN: Record<string, RegExp> = {
  acl: /^(?:any|none|localhost|localnets)$/,
  tls: /^(?:none|ephemeral)$/,
  http: /^default$/,
  'dnssec-policy': /^(?:default|insecure|none)$/,
  'key-store': /^key-directory$/,
  channel: /^(?:null|default_(?:syslog|debug|stderr|logfile))$/,
  primaries: /^_default_/,
};

/** The lists in which `named-checkconf` looks an ACL up. In `options` it leaves those that only zones inherit. */
const CHECKED_ACL =
  /^(?:allow(?:-(?:query|recursion|transfer).*)?|blackhole|match-.*|listen-on.*|sortlist|keep-response-order|exempt-clients|clients|mapped|exclude)$/;

/** `rndc.conf` lies beside `named.conf`, and has keys of its own. */
function keyOf(place: DocPlace, kind: string, name: string): string {
  let { visit } = place;
  while (visit.via) visit = visit.via.visit;
  return `${/(?:^|\/)rndc\.conf$/.test(visit.doc.path) ? 'rndc ' : ''}${kind} ${canonical(name)}`;
}

function definedKind(place: DocPlace): string | undefined {
  const { node, up } = place;
  if (node.type !== 'block' || node.words.length < 2) return undefined;
  const [name, parent] = [keywordOf(place), keywordOf(up)];
  if (SERVER_LIST.test(name)) return up?.up ? undefined : 'primaries';
  return NAMED.test(name) && (!up?.up || parent === 'view' || parent === 'logging') ? name : undefined;
}

function define(place: DocPlace, kind: string, sink: SymbolSink): void {
  const name = place.node.words[1];
  const view = viewOf(place);
  const keys = owned.definition(keyOf(place, kind, name), idOf(view));
  if (kind === 'zone' && view) keys.push(`zone ${canonical(name)} in ${view.node.words[1]}`);
  sink.define(place, {
    kind,
    name,
    nameRange: rangeInWord(place, 1),
    label: `${keywordOf(place)} ${name}`,
    keys,
    // What `options` says of a zone holds in each view.
    pinnedBy: kind === 'zone' ? `each zone ${canonical(name)}` : undefined,
  });
}

/** Reports the word at an index as a name of some kind. */
type Use = (kind: string, index: number, isChecked: boolean) => void;

/** Whether a zone that sends notifications takes its `also-notify` from this list. */
const isInherited = memoize((list: DocPlace): boolean => {
  const takesIt = (levels: Levels): boolean =>
    /^(?:primary|master|secondary|slave)$/.test(argumentOf(settingsOf(levels[0]).get('type'))) &&
    inherited(levels, 'also-notify')?.node === list.node &&
    !isOff(inherited(levels, 'notify'));
  return levelsIn(rootOf(list)).some(takesIt);
});

function entryUses(place: DocPlace, list: string, use: Use): void {
  const { node } = place;
  const { words } = entryOf(node);
  const at = node.words.length - words.length;
  const holder = place.closest((block) => /^(?:zone|view|options|controls)$/i.test(block.name));
  const isInZone = keywordOf(holder) === 'zone';
  const isName = node.type === 'statement' && !ADDRESS.test(words[0] ?? ':');
  if (list === 'category') use('channel', 0, true);
  else if (list === 'keys') {
    if (words.length === 1) use('key', 0, keywordOf(place.up?.up) !== 'dnssec-policy');
  } else if (ADDRESS_LIST.test(list) && isName) {
    const isChecked = isInZone || (holder !== undefined && CHECKED_ACL.test(list));
    if (words.length === 1) use('acl', at, isChecked);
    else if (words[0].toLowerCase() === 'key') use('key', at + 1, false);
  } else if ((SERVER_LIST.test(list) || USES_SERVERS.test(list)) && isName)
    use('primaries', 0, isInZone || (list === 'also-notify' && place.up !== undefined && isInherited(place.up)));
}

function settingUses(place: DocPlace, list: string, use: Use): void {
  const name = keywordOf(place);
  const isInZone = list === 'zone';
  if (list === 'update-policy') use('key', 1, false);
  else if (name === 'keys' || name === 'default-key') use('key', 1, list === 'server');
  else if (name === 'dnssec-policy') use(name, 1, isInZone);
  else if (name === 'dlz' || name === 'template') use(name, 1, false);
  else if (name === 'in-view') use('view', 1, false);
  const takesTransport =
    /^(?:listen-on(?:-v6)?|forwarders)$/.test(name) || SERVER_LIST.test(list) || USES_SERVERS.test(list);
  if (!takesTransport && !/^(?:forwarders|keys|server)$/.test(list)) return;
  place.node.words.forEach((word, index) => {
    const kind = word.toLowerCase();
    const isChecked = kind !== 'key' && (name.startsWith('listen-on') || keywordOf(place.up?.up) === 'zone');
    if (/^(?:key|tls|http|key-store)$/.test(kind)) use(kind, index + 1, isChecked);
  });
}

/** `in-view`, and the zones of `response-policy` and `catalog-zones`. */
function zoneUses(place: DocPlace, list: string, sink: SymbolSink): void {
  const { node, up } = place;
  const [name, first] = [keywordOf(place), node.words[1]];
  if (first === undefined || !up) return;
  if (name === 'in-view' && list === 'zone') {
    const zone = up.node.words[1] ?? '';
    const [keys, label] = [[`zone ${canonical(zone)} in ${first}`], `zone ${zone} in view ${first}`];
    // The zone's name stands in the head of the block around it.
    const nameRange = up.doc === place.doc ? rangeInWord(up, 1) : rangeAt(node.start);
    sink.refer(node.start, { kind: 'zone', name: zone, nameRange, keys, label, required: true });
  } else if (name === 'zone' && (list === 'response-policy' || list === 'catalog-zones')) {
    const view = viewOf(place);
    const keys = view ? owned.use(keyOf(place, name, first), idOf(view)) : [`each zone ${canonical(first)}`];
    // A policy may come from another program instead, and a view need not use that of `options`.
    const root = place.closest((block) => !block.parent);
    const isChecked = !place.doc.text.includes('dnsrps-') && (view || (root && !settingsOf(root).has('view')));
    sink.refer(node.start, { ...symbolInWord(place, 1, 'zone'), keys, required: Boolean(isChecked) });
  }
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const defined = definedKind(place);
  if (defined) {
    define(place, defined, sink);
    return;
  }
  if (keywordOf(place) === 'include') return;
  const use: Use = (kind, index, isChecked) => {
    const name = place.node.words[index]?.replace(/^!/, '');
    if (!name) return;
    const required = isChecked && !BUILT_IN[kind]?.test(name.toLowerCase());
    const offset = index === 0 ? place.node.start : rangeInWord(place, index).start;
    const keys = owned.use(keyOf(place, kind, name), idOf(viewOf(place)) ?? 'top');
    sink.refer(offset, { kind, name, nameRange: rangeInWord(place, index, name), keys, required });
  };
  const list = listOf(place);
  entryUses(place, list, use);
  settingUses(place, list, use);
  zoneUses(place, list, sink);
}

export const bindReferences: Symbols = { scope: 'graph-or-directory', node: collect };

/** All that one statement can name of another is in the table. */
export const bindNames: Names = { of: () => undefined };
