import { addTo } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import { Place } from '../../syntax/place.js';
import type { Doc, DocPlace, ScopeView } from '../dialect.js';
import { addressOf, childOf, configurationOf, isLoaded, localSourceOf, roleOf, settingOf } from './roles.js';

// A directory as Terraform sees it: its files as one, with the override files laid over them.

/** Whether a file is written for a Terraform before 0.12, which took much that is now refused. */
export const isLegacy = memoize((doc: Doc): boolean => {
  if (/\brequired_version\s*=\s*"[\s~>=<]*0\.(?:\d|1[01])\b/.test(doc.text)) return true;
  const isOld = /=\s*\[?\s*"\$\{[^"}]*\}"|\btype\s*=\s*"(?:string|list|map)"/.test(doc.view('code'));
  return isOld && !/=\s*(?:[a-z][\w-]*[.(]|(?:string|bool|number)\b)/.test(doc.view('bare'));
});

/** The place of a node, given that of its file. */
export function placeOf(node: Node, root: DocPlace): DocPlace {
  return node.parent ? new Place(node, placeOf(node.parent, root), root.visit) : root;
}

/** What may be declared once in a module. */
export function declarationsIn(block: DocPlace): [string, DocPlace][] {
  const { node } = block;
  const inner = (name: (child: Node) => string | undefined | false): [string, DocPlace][] =>
    block.children().flatMap((child): [string, DocPlace][] => {
      const address = name(child.node);
      return address ? [[address, child]] : [];
    });
  if (node.type !== 'block') return [];
  if (node.name === 'locals') return inner(({ name }) => `local.${name}`);
  if (node.name === 'provider') return [[`provider.${configurationOf(node)}`, block]];
  if (node.name === 'terraform')
    return inner(({ name }) =>
      name === 'cloud' || name === 'backend' ? 'backend' : name === 'required_providers' && name,
    );
  const address = addressOf(node);
  if (!address) return [];
  return [
    [address, block],
    ...(node.name === 'check' ? inner((child) => child.name === 'data' && addressOf(child)) : []),
  ];
}

export class Module {
  readonly scope: ScopeView;
  /** The files that Terraform loads. OpenTofu reads `a.tofu` in place of `a.tf`, so that one is left out. */
  readonly roots: DocPlace[];
  /** The top-level blocks, those of override files aside. */
  readonly blocks: DocPlace[] = [];
  readonly declared = new Map<string, DocPlace[]>();
  private readonly overrides = new Map<string, DocPlace[]>();

  constructor(scope: ScopeView) {
    const paths = new Set(scope.roots.map(({ doc }) => doc.path));
    this.scope = scope;
    this.roots = scope.roots.filter(
      ({ doc: { path } }) => isLoaded(path) && !(path.endsWith('.tf') && paths.has(`${path.slice(0, -2)}tofu`)),
    );
    for (const root of this.roots) {
      const isOverride = roleOf(root.doc.path) === 'override';
      for (const block of root.children()) {
        if (!isOverride) this.blocks.push(block);
        for (const [address, place] of declarationsIn(block))
          addTo(isOverride ? this.overrides : this.declared, address, place);
      }
    }
  }

  get isLegacy(): boolean {
    return this.roots.some(({ doc }) => isLegacy(doc));
  }

  /** Whether it is surely run by itself, and not called. */
  get isRoot(): boolean {
    return this.declared.has('backend');
  }

  get isWhole(): boolean {
    return this.roots.some((root) => this.scope.isWhole(root));
  }

  named(...kinds: string[]): DocPlace[] {
    return this.blocks.filter(({ node }) => node.type === 'block' && kinds.includes(node.name));
  }

  find(address: string): DocPlace | undefined {
    return this.declared.get(address)?.[0];
  }

  /** A block's argument or inner block, as the overrides leave it. */
  setting(block: Node, name: string): Node | undefined {
    const address = this.overrides.size > 0 ? addressOf(block) : undefined;
    if (address === undefined) return childOf(block, name);
    const versions = [...(this.declared.get(address) ?? []), ...(this.overrides.get(address) ?? [])];
    return versions.map(({ node }) => childOf(node, name)).findLast(Boolean) ?? childOf(block, name);
  }

  /** The entries of `required_providers`, by name. */
  get requirements(): Map<string, DocPlace> {
    const blocks = [this.declared, this.overrides].flatMap((places) => places.get('required_providers') ?? []);
    return new Map(blocks.flatMap((block) => block.children().map((entry) => [entry.node.name, entry] as const)));
  }

  /** The provider configurations that a caller must pass. */
  get aliases(): string[] {
    return [...this.requirements.values()].flatMap(
      ({ node }) => childOf(node, 'configuration_aliases')?.words.slice(1) ?? [],
    );
  }

  /** The configuration that a resource or data source is managed by. */
  providerOf(block: Node): string {
    return this.setting(block, 'provider')?.words[1] ?? (block.words[1] ?? '').replace(/_.*/, '');
  }

  callee(call: Node): Module | undefined {
    const source = localSourceOf(this.setting(call, 'source')?.parent);
    return source === undefined ? undefined : moduleIn(this.scope.at(source));
  }

  /** This module and all that it calls, at any depth. */
  get family(): Module[] {
    const modules = new Set<Module>([this]);
    for (const module of modules)
      for (const { node } of module.named('module')) modules.add(module.callee(node) ?? this);
    return [...modules];
  }
}

/** Whether a provider block sets anything. An empty one is what Terraform assumes anyway. */
export function configures(provider: Node): boolean {
  return provider.children.some(({ name, hasWords }) => hasWords && name !== 'alias' && name !== 'version');
}

export function isOn(block: Node | undefined, name: string): boolean {
  return settingOf(block, name) === 'true';
}

export const moduleIn = memoize((scope: ScopeView): Module => new Module(scope));
