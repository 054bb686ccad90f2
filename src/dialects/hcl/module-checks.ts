import { Flag, type Node } from '../../syntax/node.js';
import type { BuiltIn, Doc, DocPlace, Reporter } from '../dialect.js';
import { collectionsAround } from './keys.js';
import { configures, type Module, moduleIn } from './module.js';
import {
  cycles,
  destroyTimeReferences,
  exposedValues,
  instanceKeys,
  outOfContext,
  unevenElements,
} from './reference-checks.js';
import { childOf, settingOf } from './roles.js';
import { templateVariables } from './template-files.js';
import { unsetVariables } from './values.js';

// What Terraform refuses in a module as a whole, and between a module and its callers.

/** `terraform/duplicate-block` reports these, if they are in one file. */
const KNOWN_IN_ONE_FILE = /^(?:resource|data|variable|output|module)$/;

function duplicates(module: Module, report: Reporter): void {
  for (const [address, places] of module.declared) {
    for (const [index, place] of places.entries()) {
      const [first, previous] = [places[0], places[index - 1]];
      if (!previous || place.doc.template) continue;
      const isArgument = place.node.has(Flag.Assigned) && previous.node.parent === place.node.parent;
      const isKnown = previous.doc === place.doc && !place.up?.up && KNOWN_IN_ONE_FILE.test(place.node.name);
      if (isArgument || isKnown) continue;
      // Terraform 0.12 merged several `required_providers`.
      const certain = module.isWhole && !(module.isLegacy && address === 'required_providers');
      const name = address.replace(/^provider\./, 'provider ');
      report(place, { name, first }, certain);
    }
  }
}

function eachCall(module: Module, visit: (call: DocPlace, caller: Module, callee: Module) => void): void {
  for (const call of module.named('module')) {
    const callee = module.callee(call.node);
    if (callee) visit(call, module, callee);
  }
}

function missingArguments(module: Module, report: Reporter): void {
  unsetVariables(module, report);
  templateVariables(module, report);
  eachCall(module, (call, caller, callee) => {
    const missing = (name: string, word: string): void =>
      report(call, { subject: `The module \`${call.node.words[1]}\``, name, word }, caller.isWhole && callee.isWhole);
    for (const { node } of callee.named('variable')) {
      if (!callee.setting(node, 'default') && !caller.setting(call.node, node.words[1]))
        missing(`the variable \`${node.words[1]}\``, node.words[1]);
    }
    const passed = caller.setting(call.node, 'providers');
    for (const alias of callee.aliases)
      if (!childOf(passed, alias)) missing(`the provider configuration \`${alias}\``, alias);
  });
}

function ownProviders(module: Module, report: Reporter): void {
  eachCall(module, (call, caller, callee) => {
    const meta = ['count', 'for_each', 'depends_on'].find((name) => caller.setting(call.node, name));
    if (meta && callee.family.some((member) => member.named('provider').some(({ node }) => configures(node))))
      report(call, { module: call.node.words[1], meta });
  });
}

/** A called module may be handed an alias that it does not declare; one that is run by itself cannot. */
function missingProviders(module: Module, report: Reporter): void {
  if (!module.isRoot) return;
  const { aliases } = module;
  for (const block of module.named('resource', 'data', 'ephemeral', 'import', 'module')) {
    const wanted = block.node.name === 'module' ? 'providers' : 'provider';
    const own = block.children().filter(({ node }) => node.name === wanted && node.has(Flag.Assigned));
    for (const place of wanted === 'provider' ? own : own.flatMap((providers) => providers.children())) {
      const name = place.node.words[1]?.replace(/\[.*/s, '') ?? '';
      if (name.includes('.') && !module.declared.has(`provider.${name}`) && !aliases.includes(name))
        report(place, { name }, module.isWhole && wanted === 'provider');
    }
  }
}

function stillDeclared(module: Module, report: Reporter): void {
  for (const place of module.named('removed', 'moved')) {
    const [from = '', to = ''] = [settingOf(place.node, 'from'), settingOf(place.node, 'to')];
    const block = /^data\./.test(from) ? undefined : module.find(from);
    // With an index on one side, only an instance moves. A module's calls can also move into the module itself.
    if (block && !to.includes('[') && !to.startsWith(`${from}.`)) report(place, { name: from, block });
  }
}

/** The objects that a value has under some levels of lists and maps. */
function objectsIn(value: DocPlace, levels: number): DocPlace[] {
  if (value.node.type !== 'block') return [];
  if (levels === 0) return value.node.has(Flag.List) ? [] : [value];
  return value.children().flatMap((element) => objectsIn(element, levels - 1));
}

/** Reports each object that is written out and lacks an attribute which its type requires. */
function lacking(doc: Doc, type: Node | undefined, value: DocPlace, report: Reporter): void {
  const [first] = type?.children.filter(({ hasWords }) => hasWords) ?? [];
  if (!type || !first || !/^(?:(?:optional|list|set|map)\(\s*)*object\(/.test(type.words[1])) return;
  // A second object is the default of an `optional`.
  const attributes = doc.holderOf(first)?.children.filter(({ hasWords }) => hasWords) ?? [];
  for (const object of objectsIn(value, collectionsAround(doc, first))) {
    const entries = new Map(object.children().map((entry) => [entry.node.name, entry]));
    if ([...entries.keys()].some((name) => /[($]/.test(name))) continue;
    for (const attribute of attributes) {
      const entry = entries.get(attribute.name);
      if (entry) lacking(doc, attribute, entry, report);
      else if (!attribute.words[1]?.startsWith('optional')) report(object, { name: attribute.name });
    }
  }
}

function missingAttributes(module: Module, report: Reporter): void {
  const check = (owner: Module, variable: DocPlace | undefined, value: DocPlace): void => {
    const type = childOf(variable?.node, 'type');
    if (variable && type === owner.setting(variable.node, 'type')) lacking(variable.doc, type, value, report);
  };
  for (const variable of module.named('variable')) {
    for (const value of variable.children())
      if (value.node === module.setting(variable.node, 'default')) check(module, variable, value);
  }
  eachCall(module, (call, _, callee) => {
    for (const value of call.children())
      if (value.node.type === 'block') check(callee, callee.find(`var.${value.node.name}`), value);
  });
}

/** The names of the providers that a module's own blocks and functions need. */
function providersUsed(module: Module): string[] {
  const nested = module.named('check').flatMap((check) => check.children().filter(({ node }) => node.name === 'data'));
  const users = [...module.named('resource', 'data', 'ephemeral', 'action'), ...nested];
  const passed = module.named('module').flatMap(({ node }) => childOf(node, 'providers')?.children ?? []);
  return [
    ...users.map(({ node }) => module.providerOf(node)),
    ...passed.flatMap(({ words }) => words),
    ...module.named('provider').map(({ node }) => node.words[1] ?? ''),
    ...module.named('import', 'removed', 'moved').flatMap(({ doc, node }) => doc.slice(node).match(/[a-z\d-]+/g) ?? []),
    ...module.roots.flatMap(({ doc }) => doc.text.match(/(?<=\bprovider::)[\w-]+/g) ?? []),
  ].map((name) => name.replace(/\..*/, ''));
}

function unusedProviders(module: Module, report: Reporter): void {
  const { requirements } = module;
  if (requirements.size === 0) return;
  const { family } = module;
  const isSeen = (member: Module): boolean =>
    member.isWhole && member.named('module').every(({ node }) => member.callee(node));
  if (!family.every(isSeen)) return;
  const used = new Set(family.flatMap(providersUsed));
  for (const [name, entry] of requirements) {
    // A file that other modules link to may require it for them, and a caller must pass each alias.
    const isShared = module.scope.files.linksTo(entry.doc.path).length > 0;
    if (!used.has(name) && !isShared && !childOf(entry.node, 'configuration_aliases')) report(entry, { name });
  }
}

const checks = {
  'duplicate-declaration': duplicates,
  'missing-argument': missingArguments,
  'own-provider': ownProviders,
  'missing-provider': missingProviders,
  'missing-attribute': missingAttributes,
  'out-of-context': outOfContext,
  'instance-key': instanceKeys,
  'destroy-time-reference': destroyTimeReferences,
  'exposed-value': exposedValues,
  'unused-provider': unusedProviders,
  cycle: cycles,
  'still-declared': stillDeclared,
  'uneven-element': unevenElements,
};

export const moduleChecks: Record<string, BuiltIn> = Object.fromEntries(
  Object.entries(checks).map(([name, check]): [string, BuiltIn] => [
    `hcl-${name}`,
    { scope: (scope, report) => check(moduleIn(scope), report) },
  ]),
);
