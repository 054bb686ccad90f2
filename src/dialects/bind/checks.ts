import type { BuiltIn, DocPlace, Reporter } from '../dialect.js';
import { onlyOnce } from '../only-once.js';
import {
  argumentOf,
  canonical,
  inherited,
  isOff,
  keywordOf,
  type Levels,
  levelsIn,
  REPEATABLE,
  SERVER_LIST,
  settingsOf,
} from './grammar.js';

// What `named-checkconf` refuses, where that takes more than one block to see.

const HOLDS_SETTINGS = /^(?:options|view|zone|server|key|channel|tls|http|dnssec-policy|rate-limit|dns64)$/;

function settingIdentity(place: DocPlace): string | undefined {
  const [name, block] = [keywordOf(place), keywordOf(place.up)];
  if (!place.up?.up) return name === 'options' || name === 'logging' ? name : undefined;
  if (!HOLDS_SETTINGS.test(block) || place.doc.isUnknown(place.node, 0)) return undefined;
  const own = name === 'masters' ? 'primaries' : name;
  if (name !== 'check-names') return REPEATABLE.test(name) ? undefined : own;
  return block === 'zone'
    ? name
    : `${name} ${argumentOf(place).replace('master', 'primary').replace('slave', 'secondary')}`;
}

function definitionIdentity(place: DocPlace): string | undefined {
  const { node, up, doc } = place;
  if (node.type !== 'block' || node.words.length < 2 || (up?.up && keywordOf(up) !== 'view')) return undefined;
  if (doc.isUnknown(node, 1)) return undefined;
  const name = keywordOf(place);
  if (name === 'view') return `view ${node.words[1]} ${node.words[2] ?? ''}`.replace(/ (?:in)?$/i, '');
  if (name === 'dnssec-policy') return `${name} ${node.words[1]}`;
  if (!SERVER_LIST.test(name) && !/^(?:acl|key|tls|http|server)$/.test(name)) return undefined;
  return `${name === 'masters' ? 'primaries' : name} ${canonical(node.words[1])}`;
}

function zonesIn(root: DocPlace): Levels[] {
  return levelsIn(root).filter(([block]) => keywordOf(block) === 'zone');
}

function typeOf(zone: DocPlace): string {
  return argumentOf(settingsOf(zone).get('type')).replace('master', 'primary').replace('slave', 'secondary');
}

/** Any list but `none` counts, even an empty one. */
function isDynamic(levels: Levels): boolean {
  const entries = inherited(levels, 'allow-update')?.children().map(keywordOf) ?? ['none'];
  return settingsOf(levels[0]).has('update-policy') || entries.join() !== 'none';
}

/** In a template, two statements may never be expanded together. */
function isCertain(...places: DocPlace[]): boolean {
  return places.every(({ doc }) => !doc.template);
}

function zonesWithoutType(root: DocPlace, report: Reporter): void {
  for (const [zone] of zonesIn(root)) {
    const isTyped = ['type', 'in-view', 'template'].some((name) => settingsOf(zone).has(name));
    if (!isTyped) report(zone, {}, isCertain(zone) && !zone.incomplete);
  }
}

/** The options that each type of zone cannot have. */
const FOREIGN: Record<string, RegExp> = {
  forward: /^(?!(?:type|forward|forwarders|delegation-only|template|include)$)[a-z][a-z\d-]+$/,
  hint: /^(?!(?:type|file|check-names|delegation-only|template|include)$)[a-z][a-z\d-]+$/,
  'in-view': /^(?!(?:in-view|forward|forwarders|include)$)[a-z][a-z\d-]+$/,
  primary: /^(?:primaries|masters|allow-notify|allow-update-forwarding|transfer-source(?:-v6)?)$/,
  secondary: /^(?:allow-update|update-policy|serial-update-method)$/,
  mirror: /^(?:allow-update|update-policy|dnssec-policy|inline-signing|forward|forwarders)$/,
  stub: /^(?:allow-(?:transfer|update|notify)|update-policy|also-notify|notify|dnssec-policy|inline-signing)$/,
};

function foreignOptions(root: DocPlace, report: Reporter): void {
  for (const [zone] of zonesIn(root)) {
    const type = settingsOf(zone).has('in-view') ? 'in-view' : typeOf(zone);
    const row = type.replace(/^(?:static-stub|redirect)$/, 'stub');
    if (!Object.hasOwn(FOREIGN, row)) continue;
    for (const [option, place] of settingsOf(zone))
      if (FOREIGN[row].test(option)) report(place, { option, type }, isCertain(place));
  }
}

function conflicts(root: DocPlace, report: Reporter): void {
  const check = (block: DocPlace, names: RegExp): void => {
    const [first, ...others] = block.children().filter(({ node }) => names.test(node.name));
    for (const place of others.filter((one) => keywordOf(one) !== keywordOf(first)))
      report(place, { option: place.node.name, other: first.node.name }, isCertain(place, first));
  };
  for (const [zone] of zonesIn(root)) check(zone, /^(?:allow-update|update-policy)$/i);
  for (const block of settingsOf(root).get('logging')?.children() ?? [])
    if (keywordOf(block) === 'channel') check(block, /^(?:file|syslog|stderr|null)$/i);
}

function sharedFiles(root: DocPlace, report: Reporter): void {
  const seen = new Map<string, { file: DocPlace; isWritten: boolean }>();
  for (const levels of zonesIn(root)) {
    const [file, type] = [settingsOf(levels[0]).get('file'), typeOf(levels[0])];
    const path = file?.node.words[1];
    if (!file || !path || path.includes('$') || !/^(?:primary|secondary|mirror)$/.test(type)) continue;
    const isWritten = type !== 'primary' || isDynamic(levels);
    const first = seen.get(path);
    if (!first) seen.set(path, { file, isWritten });
    else if (isWritten || first.isWritten) report(file, { path, first: first.file }, isCertain(file, first.file));
  }
}

function laterViews(root: DocPlace, report: Reporter): void {
  const views = levelsIn(root).flatMap(([block]) => (keywordOf(block) === 'view' ? block : []));
  for (const [zone, view] of zonesIn(root)) {
    const link = settingsOf(zone).get('in-view');
    const target = link && views.findIndex(({ node }) => node.words[1] === link.node.words[1]);
    if (link && target !== undefined && views.includes(view) && target >= views.indexOf(view))
      report(link, { view: link.node.words[1] }, isCertain(link));
  }
}

function zonesOutsideViews(root: DocPlace, report: Reporter): void {
  const view = settingsOf(root).get('view');
  const zone = view && zonesIn(root).find(([block]) => !block.up?.up)?.[0];
  if (view && zone) report(zone, { view }, isCertain(zone, view));
}

function mirrorsWithoutRecursion(root: DocPlace, report: Reporter): void {
  for (const [zone, ...outer] of zonesIn(root)) {
    const recursion = typeOf(zone) === 'mirror' ? inherited(outer, 'recursion') : undefined;
    if (recursion && isOff(recursion)) report(zone, { recursion }, isCertain(zone, recursion));
  }
}

function rootForwarders(root: DocPlace, report: Reporter): void {
  for (const [zone, ...outer] of zonesIn(root)) {
    const own = zone.node.words[1] === '.' ? settingsOf(zone).get('forwarders') : undefined;
    const first = own && inherited(outer, 'forwarders');
    if (own && first) report(own, { first }, isCertain(own, first));
  }
}

/** A list may name other lists, and itself. One that is not in sight may hold an address. */
function zonesWithoutServers(root: DocPlace, report: Reporter): void {
  const named = root.children().filter((block) => SERVER_LIST.test(keywordOf(block)));
  const lists = new Map(named.map((list) => [canonical(argumentOf(list)), list]));
  for (const [zone] of lists.size > 0 ? zonesIn(root) : []) {
    const own = settingsOf(zone).get('primaries') ?? settingsOf(zone).get('masters');
    const reached = new Set(own?.children().map(({ node }) => lists.get(canonical(node.name))));
    for (const list of reached)
      for (const { node } of list?.children() ?? []) reached.add(lists.get(canonical(node.name)));
    if (own && reached.size > 0 && !reached.has(undefined))
      report(
        own,
        {},
        [own, ...reached].every((list) => list && isCertain(list) && !list.incomplete),
      );
  }
}

function unsignable(root: DocPlace, report: Reporter): void {
  for (const levels of zonesIn(root)) {
    const [zone] = levels;
    const [type, inline] = [typeOf(zone), settingsOf(zone).get('inline-signing')];
    const signing = [inherited(levels, 'dnssec-policy'), inherited(levels, 'auto-dnssec')];
    const isSigned = signing.some((setting) => setting && !/^(?:none|off)$/.test(argumentOf(setting)));
    if (!isSigned || (inline && !isOff(inline))) continue;
    if (type === 'secondary' || (type === 'primary' && !isDynamic(levels))) report(zone);
  }
}

export const bindChecks: Record<string, BuiltIn> = {
  'bind-once': onlyOnce(settingIdentity),
  'bind-defined-once': onlyOnce(definitionIdentity),
  'bind-zone-type': { config: zonesWithoutType },
  'bind-zone-option': { config: foreignOptions },
  'bind-conflict': { config: conflicts },
  'bind-shared-file': { config: sharedFiles },
  'bind-later-view': { config: laterViews },
  'bind-zone-outside-views': { config: zonesOutsideViews },
  'bind-mirror-without-recursion': { config: mirrorsWithoutRecursion },
  'bind-root-forwarders': { config: rootForwarders },
  'bind-no-primary': { config: zonesWithoutServers },
  'bind-unsignable': { config: unsignable },
};
