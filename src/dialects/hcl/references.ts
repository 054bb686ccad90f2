import { Flag, type Node } from '../../syntax/node.js';
import type { Range } from '../../syntax/spans.js';
import type { Word } from '../../syntax/words.js';
import type { Names } from '../contract/symbols.js';
import type { Doc, DocPlace, SymbolSink, Symbols, Variables } from '../dialect.js';
import { rangeAt, symbolInWord } from '../symbols.js';
import { defineKey } from './keys.js';
import { companionsOf, reachedFrom } from './reach.js';
import {
  addressOf,
  CALL_SETTINGS,
  childOf,
  configurationOf,
  hasInstances,
  isCopy,
  isOfStack,
  localSourceOf,
  OF_COMPONENTS,
  roleOf,
  symbolAt,
} from './roles.js';
import { aliasOfCopy, stackAddressOf } from './stacks.js';
import { collectUses, keysOf, moduleOf, movedTo, prefixOf } from './uses.js';

// What the blocks of HCL files define, and what they use by their own names. Expressions are in `uses.ts`.

/** An assignment starts with its name, and a block's head ends with it. A provider's configuration is named by its `alias`. */
function rangeOfName({ doc, node }: DocPlace, kind: string, name: string): Range {
  const holder = (kind === 'provider' && childOf(node, 'alias')) || node;
  const isFirst = holder === node && node.has(Flag.Assigned) && kind !== 'configuration_alias';
  const index = isFirst ? 0 : holder.words.findLastIndex((word) => word.endsWith(name));
  if (index < 0) return rangeAt(node.start);
  const { start, end } = doc.word(holder, index).insideQuotes;
  return { start: Math.max(start, end - name.length), end };
}

function declare(place: DocPlace, sink: SymbolSink, kind: string, address: string, label = address): void {
  const { doc, node } = place;
  const role = roleOf(doc.path);
  const keys = keysOf(doc, address);
  const name = label.slice(label.lastIndexOf('.') + 1);
  const nameRange = rangeOfName(place, kind, name);
  // An override changes a block that must be defined elsewhere. A provider's default configuration always exists.
  if (role === 'override')
    sink.refer(node.start, { kind, name, nameRange, label, keys, required: kind !== 'provider' });
  else {
    const pinnedBy =
      kind === 'output' || (kind === 'local' && role === 'other') ? `${prefixOf(doc)}${kind}.*` : undefined;
    const defines = { kind, name, nameRange, label, keys, pinnedBy };
    if (/^(?:resource|module|data)$/.test(kind) && role === 'module') keys.push(movedTo(address));
    sink.define(place, defines);
  }
}

/** Where the name at the end of an address stands. */
function lastPartOf({ text, insideQuotes: { start, end } }: Word): Range {
  return { start: start + text.lastIndexOf('.') + 1, end };
}

/** Each argument of a call, or each of its `inputs` in a stack, sets a variable of what is called. */
function useVariables({ doc, node: call }: DocPlace, source: string | undefined, sink: SymbolSink): void {
  const isModule = call.name === 'module';
  const prefix = isModule || call.name === 'component' ? '' : OF_COMPONENTS;
  for (const argument of (isModule ? call : childOf(call, 'inputs'))?.children ?? []) {
    const { name, start, hasWords } = argument;
    if (!hasWords || (isModule && CALL_SETTINGS.test(name))) continue;
    sink.refer(start, {
      kind: 'variable',
      name,
      nameRange: doc.word(argument, 0).insideQuotes,
      label: `var.${name} of ${call.name}.${call.words[1]}`,
      keys: [`${prefix}var.${name}`],
      required: true,
      in: source,
    });
  }
}

/** A call of a local module or stack uses its variables, and makes `module.NAME.x` or the like mean its output. */
function collectCall(place: DocPlace, sink: SymbolSink): void {
  const { doc, node: call } = place;
  const source = localSourceOf(call);
  if (!source) return;
  const address = `${call.name}.${call.words[1]}`;
  sink.alias(address, source);
  sink.alias(address + (hasInstances(call) ? '[]' : '.'), source);
  for (const entry of childOf(call, 'providers')?.children ?? []) {
    if (entry.name.includes('.'))
      sink.refer(entry.start, { ...symbolAt(`provider.${entry.name}`, lastPartOf(doc.word(entry, 0))), in: source });
  }
  useVariables(place, source, sink);
}

function collectStackBlock(place: DocPlace, address: string, sink: SymbolSink): void {
  const { node, doc } = place;
  declare(place, sink, node.name, address);
  if (node.name === 'deployment') useVariables(place, undefined, sink);
  else if (node.name === 'component' || node.name === 'stack') collectCall(place, sink);
  else if (node.name === 'provider') {
    const required = `required_provider.${node.words[1]}`;
    sink.refer(node.start, symbolAt(required, doc.word(node, 1).insideQuotes, keysOf(doc, required)));
  }
}

function setsVariable(doc: Doc, node: Node, sink: SymbolSink): void {
  const address = `var.${node.name}`;
  const symbol = symbolAt(address, doc.word(node, 0).insideQuotes, keysOf(doc, address));
  sink.refer(node.start, { ...symbol, ...moduleOf(doc, node, sink.files) });
}

function collectTop(place: DocPlace, sink: SymbolSink): void {
  const { node, doc } = place;
  const address = addressOf(node);
  const inStack = isOfStack(roleOf(doc.path)) && stackAddressOf(node);
  if (/\.(?:tf|pkr)vars(?:\.|$)/.test(doc.path)) setsVariable(doc, node, sink);
  else if (inStack) collectStackBlock(place, inStack, sink);
  else if (address) declare(place, sink, node.name, address);
  else if (node.name === 'provider' && node.words.length > 1 && node.type === 'block' && roleOf(doc.path) !== 'test')
    declare(place, sink, 'provider', `provider.${configurationOf(node)}`, configurationOf(node));
  const from = node.name === 'removed' ? childOf(node, 'from') : undefined;
  const name = from?.words[1];
  if (from && name)
    sink.define(place, { kind: 'removed', name, nameRange: doc.word(from, 1).insideQuotes, keys: [movedTo(name)] });
  if (isCopy(node)) sink.alias(aliasOfCopy(doc.path, node), '.');
  if (address && node.name === 'module') collectCall(place, sink);
}

function collectNode(place: DocPlace, sink: SymbolSink): void {
  const { node, doc, up } = place;
  if (!up?.up) {
    collectTop(place, sink);
    return;
  }
  const [parent, isSecond] = [up.node.name, !up.up.up];
  defineKey(place, sink, prefixOf(doc));
  if (isSecond && parent === 'locals') declare(place, sink, 'local', `local.${node.name}`);
  else if (isSecond && parent === 'check' && node.name === 'data') declare(place, sink, 'data', addressOf(node) ?? '');
  else if (parent === 'variables' && !up.node.has(Flag.Assigned)) {
    if (roleOf(doc.path) === 'test') setsVariable(doc, node, sink);
    else if (isSecond) declare(place, sink, 'variable', `var.${node.name}`);
  } else if (parent === 'required_providers')
    sink.define(place, {
      ...symbolInWord(place, 0, 'required_provider'),
      keys: keysOf(doc, `required_provider.${node.name}`),
    });
  else if (node.name === 'configuration_aliases') {
    for (const alias of node.words.slice(1)) declare(place, sink, 'configuration_alias', `provider.${alias}`, alias);
  } else if (isSecond && (node.name === 'depends_on' || node.name === 'provider')) {
    // Before Terraform 0.12, these were quoted.
    const prefix = node.name === 'provider' ? 'provider.' : '';
    for (let index = 1; index < node.words.length; index++) {
      const word = place.word(index);
      const address = prefix + word.text;
      if (doc.text[word.range.start] === '"' && word.text.includes('.'))
        sink.refer(word.insideQuotes.start, symbolAt(address, lastPartOf(word), keysOf(doc, address)));
    }
  }
}

/** Only a local's value is known: a caller may set a variable to anything. */
const locals: Variables = {
  pattern: /^local\.[\w-]+$|(?<!\$)\$\{local\.[\w-]+\}/g,
  labelOf: (written) => written.replace(/[${}]/g, ''),
  valuesOf: (place) => place.node.words.slice(1).map((text) => ({ place, text })),
};

export const hclReferences: Symbols = {
  scope: 'directory',
  marksRequired: true,
  node: collectNode,
  file: collectUses,
  variables: locals,
  reachedFrom,
  outer: companionsOf,
  unparsed: /\.(?:tf|tofu|tfvars|tftest|tofutest)\.json$/,
};

export const hclNames: Names = {
  // The label of these is a type, and no name of their own.
  of: ({ name }, usual) =>
    /^(?:provisioner|dynamic|backend|provider_meta|(?:mock_)?provider|post-processor)$/.test(name) ? undefined : usual,
};
