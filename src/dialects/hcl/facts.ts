import { Flag, type Node } from '../../syntax/node.js';
import type { DocPlace, Fact, ScopeView } from '../dialect.js';
import { codeIn } from '../evidence.js';
import { addressOf, childOf, roleOf, settingOf } from './roles.js';

// What a module manages, what protects that, and what it says of the addresses that it no longer has.

/** Whether a `moved` or `removed` block keeps the object that its `from` names from being destroyed. */
export function spares(block: Node): boolean {
  if (block.name === 'moved') return true;
  return block.name === 'removed' && settingOf(childOf(block, 'lifecycle'), 'destroy') === 'false';
}

export function childrenNamed(block: DocPlace, name: string): DocPlace[] {
  return block.children().filter(({ node }) => node.name === name);
}

function protectionsOf(block: DocPlace, subject: string): Fact[] {
  const settings = [
    ...childrenNamed(block, 'lifecycle').flatMap((lifecycle) => childrenNamed(lifecycle, 'prevent_destroy')),
    ...childrenNamed(block, 'deletion_protection'),
  ];
  return settings.flatMap((place): Fact | [] => {
    const [barrier, value] = place.node.words;
    if (value === 'false') return [];
    // An expression may well be true.
    return {
      kind: 'protection',
      id: `${subject} ${barrier}`,
      place,
      certain: value === 'true',
      subject,
      barrier,
      admits: [],
    };
  });
}

const SET_OF_STRINGS = /^for_each\s*=\s*toset\(\s*\[((?:\s*"[^"$%\\]*"\s*,?)*)\s*\]\s*\)$/;

/** The instances of a block whose `for_each` is a map or a set that is written out. */
function instancesOf(block: DocPlace, owner: string): Fact[] {
  const instance = (place: DocPlace, key: string): Fact => ({
    kind: 'resource',
    id: `${owner}[${key}]`,
    place,
    certain: true,
    owner,
  });
  return childrenNamed(block, 'for_each').flatMap((loop) => {
    const strings = SET_OF_STRINGS.exec(codeIn(loop))?.[1].match(/"[^"]*"/g) ?? [];
    const keys = loop.node.type === 'block' ? loop.children().filter(({ node }) => node.has(Flag.Assigned)) : [];
    return [...strings.map((key) => instance(loop, key)), ...keys.map((key) => instance(key, `"${key.node.name}"`))];
  });
}

function factsOf(place: DocPlace): Fact[] {
  const { node } = place;
  const from = spares(node) ? settingOf(node, 'from') : undefined;
  if (from) return [{ kind: 'move', id: from, place, certain: true, to: settingOf(node, 'to') }];
  const id = node.name === 'resource' || node.name === 'module' ? addressOf(node) : undefined;
  return id
    ? [{ kind: 'resource', id, place, certain: true }, ...instancesOf(place, id), ...protectionsOf(place, id)]
    : [];
}

export function resources({ roots }: ScopeView): Fact[] {
  return roots.filter(({ doc }) => roleOf(doc.path) === 'module').flatMap((root) => root.children().flatMap(factsOf));
}
