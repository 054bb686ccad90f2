import { posix } from 'node:path';
import { cached, groupBy } from '../../collections.js';
import { Flag, wordSibling } from '../../syntax/node.js';
import { keeper } from '../conditions.js';
import type { BuiltIn, FindInvariants, Reporter, ScopeView } from '../dialect.js';
import { type DocPlace, list } from '../dialect.js';
import { standTogether } from '../reading-order.js';
import { attributeOf, type Item, isLoop, itemsIn, nameAt, settingOf, valuesOf } from './objects.js';
import { keepNamedObjects } from './variables.js';

/** What each type must have. An apply rule fills in those with a `+` by itself, and `|` parts alternatives. */
const REQUIRED = new Map([
  ['Host', 'check_command'],
  ['Service', 'check_command +host_name'],
  ['Notification', 'command users|user_groups +host_name'],
  ['Dependency', '+child_host_name +parent_host_name'],
  ['ScheduledDowntime', 'author comment ranges +host_name'],
  ['FileLogger', 'path'],
  ['Influxdb2Writer', 'organization bucket auth_token'],
]);

/** What stands among an item's attributes for those that cannot be known. */
const UNKNOWN = '?';

/** Finds the attributes that an item sets, by itself and through its templates. */
function attributeFinder(items: Item[]): (item: Item) => Set<string> {
  const byName = groupBy(items, ({ type, names }) => `${type} ${names.at(-1)}`);
  const isDefault = ({ keyword, place }: Item): boolean =>
    keyword === 'template' && place.node.words.includes('default', 3);
  const defaults = groupBy(items.filter(isDefault), ({ type }) => type);
  const known = new Map<Item, Set<string>>();
  const find = (item: Item): Set<string> =>
    cached(known, item, () => {
      const found = new Set(item.place.incomplete ? [UNKNOWN] : []);
      // A template may import itself.
      known.set(item, found);
      const parents = item.keyword === 'template' ? [] : [...(defaults.get(item.type) ?? [])];
      for (const place of item.body) {
        const { node } = place;
        const imported = node.name === 'import' && byName.get(`${item.type} ${nameAt(place, 1).at(-1) ?? ''}`);
        if (imported) parents.push(...imported);
        else if (node.has(Flag.Assigned) && !node.name.startsWith('this[')) found.add(attributeOf(node));
        else if (node.words[1]?.startsWith('plugin-')) continue;
        else if (!/^(?:assign|ignore|var|log\(.*)$/s.test(node.name)) found.add(UNKNOWN);
      }
      for (const parent of parents) for (const attribute of find(parent)) found.add(attribute);
      return found;
    });
  return find;
}

function requiredOf(item: Item, has: Set<string>): string[] {
  const { type, keyword, place } = item;
  const all = list(REQUIRED.get(type) ?? '').filter((name) => name && !(keyword === 'apply' && name.startsWith('+')));
  // An applied service is in its host's zone, and an object below `zones.d` in that of its folder.
  if (type === 'Host' && has.has('command_endpoint') && !place.doc.path.includes('zones.d/')) all.push('zone');
  if (type.endsWith('Command') && has.has('arguments')) all.push('command|execute');
  const states = type === 'Dependency' ? settingOf(item, 'states')?.node.words : undefined;
  if (states?.some((state) => /^(?:OK|Warning|Critical|Unknown)$/.test(state))) all.push('parent_service_name');
  return all.map((name) => name.replace('+', ''));
}

function missingAttributes(scope: ScopeView, report: Reporter): void {
  const attributesOf = attributeFinder(scope.roots.flatMap(itemsIn));
  for (const root of scope.roots) {
    for (const item of itemsIn(root)) {
      const has = attributesOf(item);
      if (item.keyword === 'template' || has.has(UNKNOWN) || item.place.node.words.includes('ignore_on_error'))
        continue;
      for (const names of requiredOf(item, has).map((name) => name.split('|'))) {
        // Icinga looks at an apply rule's attributes only once it has matched, and at `zone` since 2.11.
        const isSure = item.keyword === 'object' && names[0] !== 'zone' && scope.isWhole(root);
        if (!names.some((name) => has.has(name))) report(item.place, { attribute: names.join('` or `') }, isSure);
      }
    }
  }
}

function zonelessEndpoints(scope: ScopeView, report: Reporter): void {
  const zones = scope.roots.flatMap(itemsIn).filter(({ type }) => type === 'Zone');
  const members = new Set(zones.flatMap((zone) => valuesOf(zone, 'endpoints')));
  const isPlain = zones.every((zone) => !zone.place.incomplete && !settingOf(zone, 'endpoints')?.node.computed);
  for (const root of scope.roots) {
    for (const { keyword, type, names, place } of itemsIn(root)) {
      if (keyword !== 'object' || type !== 'Endpoint' || names.length === 0) continue;
      if (!names.some((name) => members.has(name)))
        report(place, {}, isPlain && names[0][0] !== '$' && scope.isWhole(root));
    }
  }
}

const hasRule = ({ body }: Item, keyword: string): boolean => body.some(({ node }) => node.name === keyword);

function missingAssigns(root: DocPlace, report: Reporter): void {
  for (const item of itemsIn(root)) {
    const isNeeded = item.keyword === 'apply' ? !isLoop(item.place.node) : hasRule(item, 'ignore');
    if (isNeeded && !hasRule(item, 'assign')) report(item.place, {}, !item.place.incomplete);
  }
}

function duplicates(root: DocPlace, report: Reporter): void {
  const seen = new Map<string, DocPlace>();
  for (const item of itemsIn(root)) {
    const { place, keyword, type, names } = item;
    // These are also known by what they are attached to.
    const isAttached =
      keyword === 'object' && /^(?:Service|Notification|Dependency|ScheduledDowntime|Comment|Downtime)$/.test(type);
    const host = isAttached && type === 'Service' ? valuesOf(item, 'host_name').at(-1) : undefined;
    if (keyword === 'apply' || names.length === 0 || place.up !== root || (isAttached && !host)) continue;
    const name = `${type} ${host ? `${host}!` : ''}${names.at(-1)}`;
    const first = cached(seen, name, () => place);
    const isApart = first.doc === place.doc && place.doc.parsed.tags.separates(first.node.start, place.node.start);
    // Files of one name in different folders are often one for each platform, of which one is installed.
    const isVariant = first.doc !== place.doc && posix.basename(first.doc.path) === posix.basename(place.doc.path);
    if (first.node !== place.node && !isApart)
      report(place, { name, first }, !isVariant && standTogether(first, place));
  }
}

export const builtIns: Record<string, BuiltIn> = {
  'icinga-required': { scope: missingAttributes },
  'icinga-endpoint-zone': { scope: zonelessEndpoints },
  'icinga-assign': { config: missingAssigns },
  'icinga-once': { config: duplicates },
};

export const invariants: FindInvariants = ({ roots }, addInvariant) => {
  const keeps = keeper(addInvariant);
  for (const root of roots) {
    root.walk((place) => {
      const { node, doc } = place;
      if (node.name === 'try')
        keeps(place, 'except', wordSibling(node, 1)?.name === 'except', 'A `try` needs its `except`.');
      // The inner braces of `{{ }}` are read as a block of their own.
      if (node.type === 'block' && node.has(Flag.Assigned))
        keeps(place, 'function', doc.text[node.open + 1] === '{', 'The function would become a dictionary.');
    });
  }
  const items = roots.flatMap(itemsIn);
  keepNamedObjects(items, keeps);
  const tests = items.flatMap(({ body }) => body.filter(({ node }) => /^(?:assign|ignore)$/.test(node.name)));
  const tested = new Set(
    tests.flatMap(({ node: { words } }) => words.filter((_, at) => words[at + 2]?.endsWith('.groups'))),
  );
  for (const item of items) {
    const { place, keyword, type } = item;
    if (type.endsWith('Group') && tested.has(item.names[0]))
      keeps(place, 'members', hasRule(item, 'assign'), 'The rules that test for this group would lose its members.');
    if (keyword === 'apply' && type === 'Dependency')
      keeps(
        place,
        'parent',
        settingOf(item, 'parent_host_name') !== undefined,
        'Each host would become its own parent.',
      );
    if (keyword === 'apply')
      keeps(place, 'assign', hasRule(item, 'assign'), 'With no `assign where`, its loop would run for every object.');
    if (keyword === 'apply' || hasRule(item, 'assign'))
      keeps(
        place,
        'ignore',
        hasRule(item, 'ignore'),
        'With no `ignore where`, it would apply to the objects that it left out.',
      );
    if (type === 'Zone' && settingOf(item, 'endpoints'))
      keeps(
        place,
        'parent',
        settingOf(item, 'parent') !== undefined,
        'With no `parent`, its endpoints would be cut off from the cluster.',
      );
    for (const grant of type === 'ApiUser' ? (settingOf(item, 'permissions')?.children() ?? []) : []) {
      const isNarrowed = grant.someChild(({ name }) => name === 'filter');
      keeps(grant, 'filter', isNarrowed, 'With no `filter`, the permission would cover every object.');
    }
  }
};
