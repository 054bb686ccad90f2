import { memoize } from '../../memoize.js';
import { eachNode, Flag, type Node, nodeAround } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { Doc, DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { ANY_KIND, rangeAt, rangeInWord } from '../symbols.js';
import { attributeOf, type Item, itemAround, itemAt, itemsIn, nameAt, valueAt, valuesOf } from './objects.js';

/** The type of object that an attribute names, in any object or in one of a certain type. */
const NAMED = new Map(
  Object.entries({
    Host: 'host_name child_host_name parent_host_name',
    Service: 'service_name child_service_name parent_service_name',
    CheckCommand: 'check_command',
    EventCommand: 'event_command',
    NotificationCommand: 'Notification.command',
    TimePeriod: 'check_period period TimePeriod.includes TimePeriod.excludes',
    User: 'Notification.users',
    UserGroup: 'Notification.user_groups User.groups UserGroup.groups',
    HostGroup: 'Host.groups HostGroup.groups',
    ServiceGroup: 'Service.groups ServiceGroup.groups',
    Endpoint: 'command_endpoint Zone.endpoints',
    Zone: 'zone Zone.parent',
  }).flatMap(([type, attributes]) => attributes.split(' ').map((attribute) => [attribute, type])),
);
const NAMEABLE = new Set(NAMED.values());

/** The constants that Icinga's own libraries read. */
const LIBRARIES = new Map([
  ['<itl>', []],
  ['<nscp>', []],
  ['<windows-plugins>', ['PluginDir']],
  ['<plugins>', ['PluginDir']],
  ['<plugins-contrib>', ['PluginDir', 'PluginContribDir']],
  ['<manubulon>', ['ManubulonPluginDir']],
]);

/** With an `ApiListener`, objects also come through the API and from other nodes. */
export const isWhole = memoize((root: DocPlace): boolean => {
  const isForeign = ({ name, words }: Node): boolean =>
    name === 'include' && words[1]?.startsWith('<') && !LIBRARIES.has(words[1]);
  if (!/(?:^|\/)icinga2\.conf$/.test(root.doc.path)) return false;
  return !root.someChild(isForeign) && itemsIn(root).every(({ type }) => type !== 'ApiListener');
});

/** The types that may have objects which cannot be seen: those with a computed name, and those that Icinga brings. */
const openTypes = memoize((root: DocPlace): Set<string> => {
  const types = new Set<string>();
  root.walk((place) => {
    const item = itemAt(place);
    if (item && (item.names.at(-1) ?? '$').startsWith('$')) types.add(item.type);
    if (LIBRARIES.has(place.node.words[1])) types.add('CheckCommand');
  });
  return types;
});

/** A service is known by its host too. An applied one may be on any host, and a use may not say which it means. */
function keysOf(item: Item): string[] {
  const { type, names, keyword } = item;
  if (type !== 'Service' || keyword === 'template') return names.map((name) => `${type} ${name}`);
  const hosts = keyword === 'object' ? valuesOf(item, 'host_name') : [];
  return [...(hosts.length > 0 ? hosts : ['*']), '?'].flatMap((host) =>
    names.map((name) => `${host}\0Service ${name}`),
  );
}

const importedTemplates = memoize((root: DocPlace): Set<string> => {
  const objects = itemsIn(root).filter(({ keyword }) => keyword === 'object');
  return new Set(
    objects.flatMap(({ type, body }) =>
      body.flatMap(({ node }) => (node.name === 'import' ? `${type} ${node.words[1]}` : [])),
    ),
  );
});

/** Whether Icinga is sure to come to a statement. It does not in an apply rule that matches nothing, or an unused template. */
function isCarriedOut(place: DocPlace): boolean {
  const item = place.up && itemAt(place.up);
  if (!item || item.place.node.words.includes('ignore_on_error')) return false;
  if (item.keyword !== 'template') return item.keyword === 'object';
  return importedTemplates(rootOf(place)).has(`${item.type} ${item.names[0]}`);
}

function use(place: DocPlace, index: number, type: string, names: string[], keys: string[], sink: SymbolSink): void {
  const name = names.at(-1);
  if (name === undefined) {
    sink.builds(type);
    return;
  }
  const isBuiltIn = /^(?:ido|icingadb|[\w-]+-(?:(?:check|event|notification)-command|timeperiod))$/.test(name);
  const isChecked = !isBuiltIn && name !== '' && !name.startsWith('$') && !openTypes(rootOf(place)).has(type);
  const isSure = isChecked && isCarriedOut(place);
  const nameRange = rangeInWord(place, index);
  sink.refer(nameRange.start, { kind: type, name, nameRange, keys, required: isSure });
}

/** The type of object that one of an item's statements names. */
export function typeNamedBy(node: Node, { type }: Item): string | undefined {
  const attribute = attributeOf(node);
  return node.has(Flag.Assigned) ? (NAMED.get(`${type}.${attribute}`) ?? NAMED.get(attribute)) : undefined;
}

function usesIn(place: DocPlace, item: Item, sink: SymbolSink): void {
  const { node } = place;
  if (node.name === 'import') {
    const names = nameAt(place, 1);
    const keys = names.flatMap((name) => [
      `${item.type} ${name}`,
      ...(item.type === 'Service' ? [`?\0Service ${name}`] : []),
    ]);
    use(place, 1, item.type, names, keys, sink);
    return;
  }
  const attribute = attributeOf(node);
  const type = typeNamedBy(node, item);
  if (!type) return;
  const hosts = type === 'Service' ? valuesOf(item, attribute.replace('service', 'host')) : [];
  const owners = type === 'Service' ? (hosts.length > 0 ? [...hosts, '*'] : ['?']).map((host) => `${host}\0`) : [''];
  for (let index = 1; index < node.words.length; index++) {
    const names = valueAt(place, index);
    const keys = owners.flatMap((owner) => names.map((name) => `${owner}${type} ${name}`));
    use(place, index, type, names, keys, sink);
  }
}

/** The name of the constant, function or variable that a statement declares. */
function declaredBy({ name, words }: Node): string | undefined {
  if (name.startsWith('globals.')) return /^globals\.(\w+)$/.exec(name)?.[1];
  return /^(?:const|var|function|namespace)$/.test(name) ? /^\w+/.exec(words[1] ?? '')?.[0] : undefined;
}

/** A variable belongs to its function, object or file. */
function ownerOf({ path }: Doc, node: Node): string {
  let holder = node;
  while (holder.parent && !/^(?:object|template|apply|function)$/.test(holder.name)) holder = holder.parent;
  return `${path}:${holder.parent ? holder.start : ''}`;
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node, doc } = place;
  const item = itemAt(place);
  if (item && item.names.length > 0 && (item.keyword === 'template' || NAMEABLE.has(item.type))) {
    // A name can also stand in an expression. That of a service is an everyday word, and a test for it does no harm.
    const name = item.names[item.names.length - 1].replace(/^\$/, '');
    const open = !item.names[0].startsWith('$') && (item.type !== 'Service' || item.keyword === 'template');
    sink.define(place, {
      kind: item.keyword === 'template' ? 'template' : item.type,
      name,
      nameRange: rangeInWord(place, 2),
      label: `${item.type} ${name}`,
      keys: keysOf(item),
      open,
    });
  }
  const around = itemAround(place);
  if (around) usesIn(place, around, sink);
  const name = declaredBy(node);
  if (name) {
    const kind = node.name === 'var' ? 'variable' : node.name === 'function' ? 'function' : 'constant';
    const nameRange = rangeInWord(place, node.name.startsWith('globals.') ? 0 : 1, name);
    sink.define(place, { kind, name, nameRange, keys: [`${kind === 'variable' ? ownerOf(doc, node) : ''}\0${name}`] });
  }
  if (node.name === 'include')
    for (const read of LIBRARIES.get(node.words[1]) ?? [])
      sink.refer(node.start, { kind: 'constant', name: read, nameRange: rangeAt(node.start), keys: [`\0${read}`] });
}

function identifiers(doc: Doc, sink: SymbolSink): void {
  const variables = new Set<string | undefined>();
  eachNode(doc.root, (node) => void (node.name === 'var' && variables.add(declaredBy(node))));
  for (const { 0: name, index } of doc.expressions().matchAll(/(?<=globals\.|[^\w.<-])[A-Za-z_]\w*(?!\w|\s*=(?!=))/g)) {
    const node = nodeAround(doc.root, index, index + 1);
    const isKeyword = index === node.start && (node.has(Flag.Assigned) ? !variables.has(name) : node.name === name);
    const isHead = node.type !== 'block' || index < node.open;
    if (isKeyword || (isHead && declaredBy(node) === name)) continue;
    // A head can hand a variable of the file to its body, with `use`.
    const owners = variables.has(name) ? [ownerOf(doc, node), ownerOf(doc, doc.root), ''] : [''];
    const keys = owners.map((owner) => `${owner}\0${name}`);
    sink.refer(index, { kind: ANY_KIND, name, nameRange: rangeAt(index, name), keys });
  }
}

export const references: Symbols = { scope: 'graph-or-loose', node: collect, file: identifiers };

function isCustom(node: Node | undefined): boolean {
  return node !== undefined && (attributeOf(node) === 'vars' || isCustom(node.parent));
}

export const names: Names = {
  // Nothing refers to the objects that are not in the tables above.
  of: () => undefined,
  isInert: (node) => {
    // The custom variables that hold names are followed in `meaning`.
    if (isCustom(node)) return true;
    if (node.name.startsWith('globals.')) return false;
    return node.has(Flag.Assigned)
      ? node.computed === 0
      : /^(?:object|template|apply|import|include\w*)$/.test(node.name);
  },
};
