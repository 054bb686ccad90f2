import { posix } from 'node:path';
import type { Node } from '../../syntax/node.js';
import type { Range } from '../../syntax/spans.js';
import type { RepositoryFiles } from '../contract/scope.js';
import type { ReferencedSymbol } from '../contract/symbols.js';

// Many programs read HCL. A file's name says which, and what part it has.

export type Role = 'module' | 'override' | 'values' | 'test' | 'packer' | 'component' | 'deployment' | 'other';

export function roleOf(path: string): Role {
  // Each name in a file asks, and nearly every file is this plain.
  if (path.endsWith('.tf') && !path.includes('override.t')) return 'module';
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (/\.(?:tf|tofu)(?:\.|$)/.test(name)) return /(?:^|_)override\.(?:tf|tofu)\b/.test(name) ? 'override' : 'module';
  if (/\.tfvars(?:\.|$)/.test(name)) return 'values';
  if (/\.(?:tf|tofu)(?:test|mock)\.(?:hcl|json)$/.test(name)) return 'test';
  if (isComponentFile(name)) return 'component';
  if (name.endsWith('.tfdeploy.hcl')) return 'deployment';
  return /\.pkr(?:vars)?\.hcl/.test(name) ? 'packer' : 'other';
}

/** A stack's component files were at first named `.tfstack.hcl`. */
export function isComponentFile(path: string): boolean {
  return path.endsWith('.tfcomponent.hcl') || path.endsWith('.tfstack.hcl');
}

/** What the keys of the names in component files start with. */
export const OF_COMPONENTS = 'component:';

export function isOfStack(role: Role): boolean {
  return role === 'component' || role === 'deployment';
}

/** Whether Terraform loads the file as it is: no spare copy, template or hidden file. */
export function isLoaded(path: string): boolean {
  return /(?:^|\/)[^./][^/]*\.(?:tf|tofu)$/.test(path);
}

/** The root is `''`. */
export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function joined(directory: string, relative: string): string {
  return posix.join(directory, relative).replace(/^\.\/?$|\/$/, '');
}

export function pathBetween(from: string, to: string): string {
  return posix.relative(`/${from}`, `/${to}`) || '.';
}

/** The module that a `.tfvars` or test file is for: that of its own directory, or else of the nearest above. */
export function ownerOf(path: string, files: RepositoryFiles): string {
  for (let directory = directoryOf(path); ; directory = directoryOf(directory)) {
    if (files.filesIn(directory).some((file) => /\.(?:tf|tofu)(?:\.json)?$/.test(file))) return directory;
    if (directory === '') return directoryOf(path);
  }
}

export function childOf(node: Node | undefined, name: string): Node | undefined {
  return node?.children.find((child) => child.name === name);
}

export function settingOf(node: Node | undefined, name: string): string | undefined {
  return childOf(node, name)?.words[1];
}

/** The directory of the module that a block calls, if it is a local one. */
export function localSourceOf(call: Node | undefined): string | undefined {
  const source = settingOf(call, 'source');
  return source !== undefined && /^\.\.?(?:\/|$)/.test(source) && !source.includes('${') ? source : undefined;
}

/** Whether a node is a block of a Terragrunt stack file, which copies a unit or another stack. */
export function isCopy({ name, words, parent }: Node): boolean {
  return (name === 'unit' || name === 'stack') && words.length === 2 && parent?.type === 'root';
}

export function hasInstances(block: Node): boolean {
  return block.children.some(({ name }) => name === 'count' || name === 'for_each');
}

/** The first words of addresses, but for those of variables and resources. */
const KINDS = new Set(
  `data ephemeral action module output check local dependency include feature provider required_provider component stack
  deployment deployment_group deployment_auto_approve identity_token upstream_input store`.split(/\s+/),
);

/** What an expression calls a block. */
export function addressOf({ type, words: [kind, first, second] }: Node): string | undefined {
  if (type !== 'block' || !first) return undefined;
  if (kind === 'resource') return `${first}.${second}`;
  if (kind === 'data' || kind === 'ephemeral' || kind === 'action') return `${kind}.${first}.${second}`;
  if (kind === 'variable') return `var.${first}`;
  return /^(?:module|output|check|local|dependency|include|feature)$/.test(kind) ? `${kind}.${first}` : undefined;
}

/** `aws` or `aws.west`, for a provider block. */
export function configurationOf(provider: Node): string {
  const alias = settingOf(provider, 'alias');
  return alias ? `${provider.words[1]}.${alias}` : provider.words[1];
}

/** The arguments of a module call that are not the module's variables. */
export const CALL_SETTINGS =
  /^(?:source|version|count|for_each|providers|depends_on|ignore_nested_deprecations|lifecycle|_)$/;

/** The kind and name of what an address such as `var.size` or `aws_instance.web` stands for. */
export function symbolAt(address: string, nameRange: Range, keys = [address]): ReferencedSymbol {
  const root = address.slice(0, address.indexOf('.'));
  const kind = root === 'var' ? 'variable' : KINDS.has(root) ? root : 'resource';
  return { kind, name: address.slice(address.lastIndexOf('.') + 1), nameRange, label: address, keys };
}
