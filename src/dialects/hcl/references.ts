import { posix } from 'node:path';
import { addTo } from '../../collections.js';
import { nodeAround } from '../../syntax/node.js';
import type { Doc, DocPlace } from '../dialect.js';
import type { Defines, References, SymbolSink } from '../references.js';
import type { RepositoryFiles } from '../scope.js';

const NAME = String.raw`([A-Za-z_][\w-]{0,200})`;
const INDEX = String.raw`\[(?:[^[\]]|\[[^[\]]{0,500}\]){0,500}\]|\.[*\d]+`;
/** The first three names of a traversal. It only looks ahead for the later ones, since an index may hold another. */
const TRAVERSAL = new RegExp(
  String.raw`(?<![\w.])(?:resource\.)?${NAME}(?=\s*\.\s*${NAME}(?:(?:${INDEX})?\s*\.\s*${NAME})?)`,
  'g',
);
const LOCAL_SOURCE = /\bsource\s*=\s*"(\.\.?(?:\/[^"\r\n]*)?)"/g;
const MODULE_SETTINGS = new Set(['source', 'version', 'count', 'for_each', 'providers', 'depends_on']);

function directoryOf(path: string, relative = '.'): string {
  return posix.join(path, '..', relative).replace(/^\.$|\/$/, '');
}

/** Terraform reads a directory as one. A Nomad job or a Terragrunt file looks to itself first. */
function keysOf({ path }: Doc, address: string): string[] {
  return /\.(?:tf|tofu|tfvars)(?:\.|$)/.test(path) ? [address] : [`${path}:${address}`, address];
}

function addressOf({ node, up }: DocPlace): string | undefined {
  const [kind, first, second] = node.words;
  if (up?.up) return !up.up.up && up.node.name === 'locals' ? `local.${kind}` : undefined;
  if (node.type !== 'block' || !first) return undefined;
  if (kind === 'resource') return `${first}.${second}`;
  if (kind === 'data' || kind === 'ephemeral') return `${kind}.${first}.${second}`;
  if (kind === 'variable') return `var.${first}`;
  if (kind === 'module' || kind === 'output' || kind === 'dependency') return `${kind}.${first}`;
  const alias = kind === 'provider' && node.children.find((child) => child.name === 'alias');
  return alias ? `${first}.${alias.words[1]}` : undefined;
}

/** A call of a local module uses its variables, and makes `module.NAME.x` mean its output. */
function moduleCall({ node }: DocPlace, sink: SymbolSink): void {
  const source = node.children.find((child) => child.name === 'source')?.words[1];
  if (!source || !/^\.\.?(?:\/|$)/.test(source)) return;
  sink.alias(`module.${node.words[1]}`, source);
  for (const child of node.children) {
    if (child.hasWords && !MODULE_SETTINGS.has(child.name))
      sink.use(child.start, [`var.${child.name}`], { in: source });
  }
}

function collectNode(place: DocPlace, sink: SymbolSink): void {
  const { node, doc, up } = place;
  const address = addressOf(place);
  // An override changes a block that must be defined elsewhere.
  if (address && /(?:^|[/_])override\.tf$/.test(doc.path)) sink.use(node.start, keysOf(doc, address));
  else if (address) {
    const pinnedBy = address.startsWith('output.') ? 'output.*' : undefined;
    sink.define(place, {
      kind: up?.up ? 'local' : node.name,
      name: address.slice(address.lastIndexOf('.') + 1),
      label: address,
      loss: /^(?:resource|module)$/.test(node.name) && !up?.up ? 'The next apply will destroy' : undefined,
      keys: keysOf(doc, address),
      pinnedBy,
    });
  }
  if (!up?.up && /\.(?:tf|pkr)vars(?:\.|$)/.test(doc.path)) sink.use(node.start, keysOf(doc, `var.${node.name}`));
  else if (!up?.up && node.name === 'module') moduleCall(place, sink);
  // Before Terraform 0.12, dependencies were quoted.
  else if (node.name === 'depends_on') for (const word of node.words.slice(1)) sink.use(node.start, keysOf(doc, word));
}

function collectText(doc: Doc, sink: SymbolSink): void {
  for (const { 1: first, 2: second, 3: third, index } of doc.expressions().matchAll(TRAVERSAL)) {
    const holder = nodeAround(doc.root, index, index + 1);
    if (holder.name === 'from' && /^(?:moved|removed)$/.test(holder.parent?.name ?? '')) continue;
    const address = first === 'data' || first === 'ephemeral' ? `${first}.${second}.${third}` : `${first}.${second}`;
    const isSure = (first === 'var' || first === 'local') && doc.path.endsWith('.tf');
    sink.use(index, keysOf(doc, address), { needs: isSure ? address : undefined });
    // A module used whole may have any of its outputs read.
    if (first === 'module' && holder.name !== 'depends_on' && holder.name !== 'to') {
      sink.use(index, [`output.${third ?? '*'}`], { via: address });
    }
  }
}

function findCallers(files: RepositoryFiles): Map<string, string[]> {
  const callers = new Map<string, string[]>();
  for (const path of files.paths.filter((candidate) => /\.(?:tf|tofu)$/.test(candidate))) {
    for (const [, source] of files.text(path)?.matchAll(LOCAL_SOURCE) ?? []) {
      addTo(callers, directoryOf(path, source), directoryOf(path));
    }
  }
  return callers;
}

function callersOf({ kind }: Defines, directory: string, files: RepositoryFiles): string[] {
  if (kind !== 'variable' && kind !== 'output') return [];
  return files.remember(findCallers, () => findCallers(files)).get(directory) ?? [];
}

export const hclReferences: References = {
  scope: 'directory',
  node: collectNode,
  file: collectText,
  reachedFrom: callersOf,
  unparsed: /\.tf(?:vars)?\.json$/,
};
