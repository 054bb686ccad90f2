import { Flag, type Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { Doc, DocPlace, SymbolSink, Symbols, Variables } from '../dialect.js';
import { defineKey } from './keys.js';
import { withLoss } from './losses.js';
import { companionsOf, reachedFrom } from './reach.js';
import {
  addressOf,
  CALL_SETTINGS,
  childOf,
  configurationOf,
  hasInstances,
  localSourceOf,
  roleOf,
  settingOf,
} from './roles.js';
import { collectUses, keysOf, moduleOf, movedTo, prefixOf } from './uses.js';

// What the blocks of HCL files define, and what they use by their own names. Expressions are in `uses.ts`.

function declare(place: DocPlace, sink: SymbolSink, kind: string, address: string, label = address): void {
  const { doc, node } = place;
  const role = roleOf(doc.path);
  const keys = keysOf(doc, address);
  // An override changes a block that must be defined elsewhere. A provider's default configuration always exists.
  if (role === 'override') sink.use(node.start, keys, { needs: kind === 'provider' ? undefined : label });
  else {
    const pinnedBy =
      kind === 'output' || (kind === 'local' && role === 'other') ? `${prefixOf(doc)}${kind}.*` : undefined;
    const defines = { kind, name: label.slice(label.lastIndexOf('.') + 1), label, keys, pinnedBy };
    if (/^(?:resource|module|data)$/.test(kind) && role === 'module') keys.push(movedTo(address));
    sink.define(place, kind === 'resource' || kind === 'module' ? withLoss(defines, doc, node, sink.files) : defines);
  }
}

/** A call of a local module uses its variables, and makes `module.NAME.x` mean its output. */
function collectCall(call: Node, sink: SymbolSink): void {
  const source = localSourceOf(call);
  if (!source) return;
  const address = `module.${call.words[1]}`;
  sink.alias(address, source);
  sink.alias(address + (hasInstances(call) ? '[]' : '.'), source);
  for (const { name, start } of childOf(call, 'providers')?.children ?? []) {
    if (name.includes('.')) sink.use(start, [`provider.${name}`], { in: source });
  }
  for (const { name, start, hasWords } of call.children) {
    if (hasWords && !CALL_SETTINGS.test(name))
      sink.use(start, [`var.${name}`], { in: source, needs: `var.${name} of ${address}` });
  }
}

function setsVariable(doc: Doc, node: Node, sink: SymbolSink): void {
  sink.use(node.start, keysOf(doc, `var.${node.name}`), moduleOf(doc, node, sink.files));
}

function collectTop(place: DocPlace, sink: SymbolSink): void {
  const { node, doc } = place;
  const address = addressOf(node);
  if (/\.(?:tf|pkr)vars(?:\.|$)/.test(doc.path)) setsVariable(doc, node, sink);
  else if (address) declare(place, sink, node.name, address);
  else if (node.name === 'provider' && node.words.length > 1 && node.type === 'block' && roleOf(doc.path) !== 'test')
    declare(place, sink, 'provider', `provider.${configurationOf(node)}`, configurationOf(node));
  const from = node.name === 'removed' ? settingOf(node, 'from') : undefined;
  if (from) sink.define(place, { kind: 'removed', name: from, keys: [movedTo(from)] });
  if (address && node.name === 'module') collectCall(node, sink);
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
    sink.define(place, { kind: 'required_provider', name: node.name, keys: [`required_provider.${node.name}`] });
  else if (node.name === 'configuration_aliases') {
    for (const alias of node.words.slice(1)) declare(place, sink, 'configuration_alias', `provider.${alias}`, alias);
  } else if (isSecond && (node.name === 'depends_on' || node.name === 'provider')) {
    // Before Terraform 0.12, these were quoted.
    const prefix = node.name === 'provider' ? 'provider.' : '';
    for (const word of node.words.slice(1)) {
      const at = doc.slice(node).indexOf(`"${word}"`);
      if (at >= 0 && word.includes('.')) sink.use(node.start + at + 1, keysOf(doc, prefix + word));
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
  marksNeeds: true,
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
