import { addTo } from '../../collections.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { DocPlace, Reporter } from '../dialect.js';
import { pathsRead } from './keys.js';
import { isOn, type Module, placeOf } from './module.js';
import { addressOf, childOf, roleOf, settingOf } from './roles.js';
import { settingAround, split, type Traversal, traversalsOf } from './traversals.js';
import { partOf } from './uses.js';

// References that name something, and that Terraform refuses where they stand.

function eachTraversal(module: Module, visit: (traversal: Traversal, place: () => DocPlace) => void): void {
  for (const root of module.roots) {
    for (const traversal of traversalsOf(root.doc)) {
      if (!traversal.iterator && partOf(traversal) !== 'none') visit(traversal, () => placeOf(traversal.holder, root));
    }
  }
}

function isWithin(node: Node, test: (block: Node) => boolean): boolean {
  for (let block = node.parent; block; block = block.parent) if (block.type === 'block' && test(block)) return true;
  return false;
}

/** `each`, `count` and `self` exist only in some blocks. */
export function outOfContext(module: Module, report: Reporter): void {
  eachTraversal(module, ({ root, steps, holder, top }, place) => {
    const name = `${root}.${steps[0].text}`;
    if (top.type !== 'block') return;
    if (
      root === 'self' &&
      !isWithin(holder, (block) => /^(?:provisioner|connection|postcondition|action_trigger)$/.test(block.name))
    )
      report(place(), { name, needs: 'a provisioner, a connection or a postcondition around it' }, !module.isLegacy);
    const meta = root === 'each' ? 'for_each' : root === 'count' ? 'count' : undefined;
    // A `removed` block's provisioners see the instances that are in the state.
    if (!meta || top.name === 'removed') return;
    const setting = top.name === 'locals' ? undefined : module.setting(top, meta);
    if (!setting) report(place(), { name, needs: `\`${meta}\` in its block` }, !module.isLegacy);
  });
}

/** A resource has an index exactly if it has `count` or `for_each`. */
export function instanceKeys(module: Module, report: Reporter): void {
  eachTraversal(module, (traversal, place) => {
    const { address = '', rest = [] } = split(traversal) ?? {};
    const block = module.find(address)?.node;
    const part = partOf(traversal);
    if (!block || !/^(?:resource|data|ephemeral|module)$/.test(block.name) || part === 'provider') return;
    if (traversal.top.name === 'moved' || traversal.holder.name === 'replace_triggered_by') return;
    const meta = module.setting(block, 'count') ?? module.setting(block, 'for_each');
    const [next] = rest;
    // What cannot be known before the plan, or is left to `try`, is no finding.
    if (block.name === 'module') {
      if (traversal.isTried || !next || next.by === 'splat') return;
      const isIndex = next.by === 'key' && /^\d+$/.test(next.text);
      if (!meta && next.by !== 'name')
        report(place(), { address, fault: 'has neither `count` nor `for_each`, so it takes no index' }, isIndex);
      else if (meta?.name === 'count' && next.by === 'name')
        report(place(), { address, fault: 'has `count`, so it needs an index' }, part === 'value');
    } else if (!meta && (next?.by === 'key' || next?.by === 'expression')) {
      const fault = 'has neither `count` nor `for_each`, so it takes no index';
      report(place(), { address, fault }, next.by === 'key' && !module.isLegacy);
    } else if (meta && (next ? next.by === 'name' : part === 'target'))
      report(place(), { address, fault: `has \`${meta.name}\`, so it needs an index` }, !module.isLegacy);
  });
}

/** When a resource is destroyed, the rest of the module may be gone already. */
export function destroyTimeReferences(module: Module, report: Reporter): void {
  const isLate = (block: Node): boolean => block.name === 'provisioner' && settingOf(block, 'when') === 'destroy';
  eachTraversal(module, ({ root, steps, holder, top }, place) => {
    const name = `${root}.${steps[0].text}`;
    if (top.name !== 'resource' || /^(?:self|path|terraform|tofu|count)\.|^each\.key$/.test(name)) return;
    const setting = settingAround(holder);
    if (isLate(setting) || (setting.name === 'connection' && setting.type === 'block' && top.children.some(isLate)))
      report(place(), { name }, !module.isLegacy);
  });
}

/** What each local, resource, data source and output refers to. A provisioner may well name its own resource. */
function dependencies(module: Module): Map<string, string[]> {
  const edges = new Map<string, string[]>();
  eachTraversal(module, (traversal, place) => {
    const { holder, top } = traversal;
    const setting = settingAround(holder);
    const from =
      top.name === 'locals' ? `local.${setting.name}` : /^(?:resource|data|output)$/.test(top.name) && addressOf(top);
    const to = split(traversal)?.address;
    const counts =
      top.name === 'locals' || !/^(?:provisioner|connection|lifecycle|precondition|provider)$/.test(setting.name);
    if (from && to && counts && roleOf(place().doc.path) === 'module') addTo(edges, from, to);
  });
  return edges;
}

export function cycles(module: Module, report: Reporter): void {
  const edges = dependencies(module);
  const [open, done] = [new Set<string>(), new Set<string>()];
  for (const start of edges.keys()) {
    const stack = done.has(start) ? [] : [{ address: start, next: 0 }];
    while (stack.length > 0) {
      const frame = stack[stack.length - 1];
      const to = edges.get(frame.address)?.[frame.next++];
      open.add(frame.address);
      if (to === undefined) {
        open.delete(frame.address);
        done.add(frame.address);
        stack.pop();
      } else if (open.has(to)) {
        const place = module.find(frame.address);
        const isOverridden = module.roots.some(({ doc }) => roleOf(doc.path) === 'override');
        if (place) report(place, { name: frame.address, other: to }, !module.isLegacy && !isOverridden);
        frame.next = Number.POSITIVE_INFINITY;
      } else if (!done.has(to)) stack.push({ address: to, next: 0 });
    }
  }
}

/** An output that gives away a sensitive or ephemeral variable must say so. A called module's need not be sensitive. */
export function exposedValues(module: Module, report: Reporter): void {
  for (const mark of ['sensitive', 'ephemeral']) {
    const marked = new Set(
      module
        .named('variable')
        .flatMap(({ node }) => (isOn(module.setting(node, mark)?.parent, mark) && addressOf(node)) || []),
    );
    if (marked.size === 0) continue;
    const readers = new Map<string, string[]>();
    for (const [from, all] of dependencies(module))
      for (const to of /^(?:local|output)\./.test(from) ? all : []) addTo(readers, to, from);
    const origins = new Map([...marked].map((address) => [address, address]));
    for (const [address, variable] of origins) {
      for (const reader of readers.get(address) ?? []) {
        const place = module.find(reader);
        if (place && !origins.has(reader) && !/\b(?:nonsensitive|ephemeralasnull)\(/.test(place.doc.slice(place.node)))
          origins.set(reader, variable);
      }
      const output = address.startsWith('output.') ? module.find(address) : undefined;
      if (!output || module.setting(output.node, mark)) continue;
      const isPlain = childOf(output.node, 'value')?.words[1] === variable;
      report(output, { variable, mark }, isPlain && (mark === 'ephemeral' || module.isRoot));
    }
  }
}

/** What is read from every element of a map or list, as by `each.value.port`, must be in each that is written out. */
export function unevenElements(module: Module, report: Reporter): void {
  const paths = new Map<string, string[]>();
  for (const { doc } of module.roots) {
    for (const traversal of traversalsOf(doc).filter(({ isTried }) => !isTried)) {
      for (const path of pathsRead(doc, traversal))
        if (path.slice(0, -1).includes('*')) paths.set(path.join('.'), path);
    }
  }
  function check(value: DocPlace, [step, ...rest]: string[], isElement: boolean): void {
    if (step === undefined) return;
    const found = value.children().filter(({ node }) => step === '*' || node.name === step);
    const isObject = value.node.type === 'block' && !value.node.has(Flag.List);
    if (found.length === 0 && step !== '*' && isElement && isObject) report(value, { name: step });
    for (const inner of found) check(inner, rest, isElement || step === '*');
  }
  for (const [base, ...steps] of paths.values()) {
    const owner = module.find(base.replace('[]', ''));
    // A type fills in its optional attributes, and `hcl-missing-attribute` knows the others.
    if (!owner || (base.startsWith('var.') && childOf(owner.node, 'type')?.children.length)) continue;
    check(
      owner,
      [...(base.startsWith('local.') ? [] : [base.endsWith('[]') ? 'for_each' : 'default']), ...steps],
      false,
    );
  }
}
