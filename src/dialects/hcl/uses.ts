import { memoize } from '../../memoize.js';
import { childIndexAt, type Node } from '../../syntax/node.js';
import type { RepositoryFiles } from '../contract/scope.js';
import type { Lookup, ReferencedSymbol } from '../contract/symbols.js';
import type { Doc, SymbolSink } from '../dialect.js';
import { rangeAt } from '../symbols.js';
import { useKeys } from './keys.js';
import { writersOf } from './remote-state.js';
import {
  addressOf,
  childOf,
  directoryOf,
  isLoaded,
  isOfStack,
  joined,
  localSourceOf,
  OF_COMPONENTS,
  ownerOf,
  pathBetween,
  roleOf,
  symbolAt,
} from './roles.js';
import { useInStack, useValues } from './stacks.js';
import { collectTerragrunt, peek } from './terragrunt.js';
import { rangeOfStep, type Step, settingAround, split, type Traversal, traversalsOf } from './traversals.js';

// What the expressions of an HCL file refer to.

const BUILT_IN = /^(?:each|count|self|path|terraform|tofu|caller)$/;

/** Sets a file's names apart from Terraform's: Packer and stacks read a directory as one, and other programs a file alone. */
export function prefixOf({ path }: Doc): string {
  const role = roleOf(path);
  return role === 'packer' || isOfStack(role) ? `${role}:` : role === 'other' ? `${path}:` : '';
}

/** Nomad takes a job's variables from other files too, but nothing shares a local that way. */
export function keysOf(doc: Doc, address: string): string[] {
  const prefix = prefixOf(doc);
  return prefix.startsWith(doc.path) && address.startsWith('var.')
    ? [prefix + address, `hcl:${address}`]
    : [prefix + address];
}

/** A `moved` block may lead to what is declared, or to what a `removed` block names. */
export function movedTo(address: string): string {
  return `moved to ${address}`;
}

const ownerOfFile = memoize((doc: Doc, files: RepositoryFiles): string => ownerOf(doc.path, files));

/** Where the names in a node of a test or a `.tfvars` file are looked up. A test's run may name another module. */
export function moduleOf(doc: Doc, node: Node, files: RepositoryFiles): Lookup | undefined {
  const role = roleOf(doc.path);
  if (role !== 'test' && role !== 'values') return undefined;
  const owner = ownerOfFile(doc, files);
  const top = doc.root.children[childIndexAt(doc.root, node.start)];
  const source = role === 'test' && top.name === 'run' ? localSourceOf(childOf(top, 'module')) : undefined;
  return { in: pathBetween(directoryOf(doc.path), joined(owner, source ?? '.')) };
}

/** What a traversal is, by where it stands. */
export function partOf({ holder, top, start }: Traversal): 'value' | 'address' | 'target' | 'provider' | 'none' {
  const { name, parent } = holder;
  const setting = settingAround(holder);
  if (setting.name === 'lifecycle' && name === 'ignore_changes') return 'none';
  if (name === 'configuration_aliases' || (top.name === 'variable' && setting.name === 'type')) return 'none';
  if (setting.name === 'providers' && /^(?:module|run)$/.test(top.name))
    return start > holder.start ? 'provider' : 'none';
  const isOwn = parent === top || (top.name === 'check' && parent === setting);
  if (
    !isOwn ||
    top.name === 'locals' ||
    top.type !== 'block' ||
    (top.words.length === 1) !== /^(?:moved|removed|import)$/.test(top.name)
  )
    return 'value';
  if (name === 'provider' && top.name !== 'module') return 'provider';
  if (name === 'from' && top.words.length === 1) return 'none';
  if (name === 'to' && top.words.length === 1) return 'target';
  return name === 'depends_on' ? 'address' : 'value';
}

/** The step after a module's address that names an output: if it is called once, and if it has instances. */
function outputsRead([first, second]: Step[]): [Step | undefined, Step | undefined] {
  return [first?.by === 'splat' || /^\d/.test(first?.text ?? '') ? second : first, second];
}

/** The output that a step names. With no such step, any may be read. */
function outputAt(step: Step | undefined, start: number, lookup: Lookup | undefined): ReferencedSymbol {
  const symbol = symbolAt(`output.${step?.text ?? '*'}`, rangeOfStep(step, start));
  symbol.in = lookup?.in;
  symbol.via = lookup?.via;
  return symbol;
}

function sourceOfCall(address: string, directory: string, files: RepositoryFiles): string | undefined {
  const blocks = files.filesIn(directory).flatMap((path) => (isLoaded(path) && peek(path, files)?.root.children) || []);
  const source = localSourceOf(blocks.find((block) => addressOf(block) === address));
  return source && joined(directory, source);
}

/** `module.a.module.b.type.name`, as in an `import`, names something in each module on the way. */
function useInside(doc: Doc, { start, steps, top }: Traversal, from: string, sink: SymbolSink): void {
  let directory = from;
  for (let path = steps.filter(({ by }) => by === 'name'); path.length > 2; path = path.slice(2)) {
    const callee = sourceOfCall(`module.${path[0].text}`, directory, sink.files);
    const inner = split({ root: path[1].text, steps: path.slice(2) });
    if (callee === undefined || !inner) return;
    const keys = [top.name === 'moved' ? movedTo(inner.address) : inner.address];
    const nameRange = rangeOfStep(path[path.length - inner.rest.length - 1], start);
    sink.refer(start, { ...symbolAt(inner.address, nameRange, keys), in: pathBetween(directoryOf(doc.path), callee) });
    if (path[1].text !== 'module') return;
    directory = callee;
  }
}

function useOutputs(doc: Doc, traversal: Traversal, address: string, rest: Step[], sink: SymbolSink): void {
  const { start, isTried, iterator, holder } = traversal;
  const [single, ofInstance] = outputsRead(rest);
  const home = moduleOf(doc, holder, sink.files)?.in;
  if (home !== undefined) {
    const callee = sourceOfCall(address, joined(directoryOf(doc.path), home), sink.files);
    const output = rest[0]?.by === 'name' ? single : ofInstance;
    if (callee !== undefined)
      sink.refer(start, outputAt(output, start, { in: pathBetween(directoryOf(doc.path), callee) }));
    return;
  }
  // A module used whole may have any of its outputs read.
  for (const [output, form] of [
    [single, '.'],
    [ofInstance, '[]'],
  ] as const) {
    const symbol = outputAt(output, start, { via: address + form });
    if (traversal.root === 'stack') symbol.keys = symbol.keys.map((key) => OF_COMPONENTS + key);
    symbol.label = `${address}.${output?.text ?? '*'}`;
    symbol.required = symbol.name !== '*' && !isTried && !iterator;
    sink.refer(start, symbol);
  }
}

/** `run.setup.id` in a test is an output of the module that the run applies. */
function useRun(doc: Doc, { start, steps: [run, output] }: Traversal, sink: SymbolSink): void {
  const block = doc.root.children.find(({ words }) => words[0] === 'run' && words[1] === run.text);
  if (block) sink.refer(start, outputAt(output, start, moduleOf(doc, block, sink.files)));
}

/** Before Terraform 0.12, the outputs of a remote state were attributes of its own. */
function useState(doc: Doc, { start, steps }: Traversal, rest: Step[], sink: SymbolSink): void {
  const directory = directoryOf(doc.path);
  const [first, second] = rest[0]?.by === 'name' ? rest : rest.slice(1);
  const output = first?.text === 'outputs' ? second : first;
  for (const writer of writersOf(steps[1].text, directory, sink.files))
    sink.refer(start, outputAt(output, start, { in: pathBetween(directory, writer) }));
}

function collectTraversal(doc: Doc, traversal: Traversal, sink: SymbolSink): void {
  const { start, root, steps, holder, top, iterator } = traversal;
  const [role, part] = [roleOf(doc.path), partOf(traversal)];
  if (part === 'none') return;
  const home = moduleOf(doc, holder, sink.files);
  const { address, rest = [] } = ((part === 'provider' || !BUILT_IN.test(root)) && split(traversal)) || {};
  const nameRange = rangeOfStep(steps[steps.length - rest.length - 1], start);
  if (part === 'provider') {
    if (address && role !== 'test') sink.refer(start, symbolAt(`provider.${address}`, nameRange));
    return;
  }
  if (role === 'test' && root === 'run') useRun(doc, traversal, sink);
  else if (address) {
    // Outside its own names, a `terraform` block has those of OpenTofu's encryption.
    const isName =
      /^(?:var|local)$/.test(root) ||
      (top.name !== 'terraform' && /^(?:module|data|ephemeral|resource)$|._/.test(root));
    const isDeclared = isOfStack(role)
      ? /^(?:var|local|component)$/.test(root)
      : isName && (role === 'module' || role === 'override');
    const isSure = isDeclared && !iterator && part !== 'target';
    const symbol = symbolAt(address, nameRange, keysOf(doc, top.name === 'moved' ? movedTo(address) : address));
    symbol.required = isSure;
    symbol.in = home?.in;
    sink.refer(start, symbol);
  }
  if (part === 'value') useKeys(doc, traversal, sink, prefixOf(doc), home);
  if (address?.startsWith('data.terraform_remote_state.') && part === 'value' && role !== 'test')
    useState(doc, traversal, rest, sink);
  if (role === 'other' && root === 'values' && !iterator) useValues(doc, traversal, sink);
  if (isOfStack(role) && address && part === 'value') {
    if (root === 'component' || root === 'stack') useOutputs(doc, traversal, address, rest, sink);
    else useInStack(traversal, prefixOf(doc), sink);
  }
  if (root !== 'module' || !address || prefixOf(doc)) return;
  if (part === 'target' || (role === 'test' && holder.name === 'target'))
    useInside(doc, traversal, joined(directoryOf(doc.path), home?.in ?? '.'), sink);
  else if (part === 'value') useOutputs(doc, traversal, address, rest, sink);
}

export function collectUses(doc: Doc, sink: SymbolSink): void {
  for (const traversal of traversalsOf(doc)) collectTraversal(doc, traversal, sink);
  // A map is often read whole, or by a key that is worked out.
  sink.builds('key');
  if (doc.text.includes('provider::')) {
    for (const { 1: name, index } of doc.expressions().matchAll(/\bprovider::([\w-]+)::/g))
      sink.refer(
        index,
        symbolAt(
          `required_provider.${name}`,
          rangeAt(index + 'provider::'.length, name),
          keysOf(doc, `required_provider.${name}`),
        ),
      );
  }
  collectTerragrunt(doc, sink);
}
