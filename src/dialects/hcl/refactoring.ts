import { posix } from 'node:path';
import { addTo, groupBy } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { Range } from '../../syntax/spans.js';
import type { RepositoryFiles } from '../contract/scope.js';
import { byTexts } from '../contract/scope.js';
import type { DocPlace, PlanView, Refactoring, Remark } from '../dialect.js';
import { narrows } from './access.js';
import { evidence } from './evidence.js';
import { callsAround, topOf } from './readers.js';
import { addressOf, childOf, roleOf, settingOf } from './roles.js';

/** Functions whose result is made of all their arguments alike. */
const JOINS = /^(?:concat|merge|setunion)$/;
/** Functions to which the length and order of a collection make no difference. */
const PASSES =
  /^(?:concat|merge|setunion|toset|tolist|tomap|flatten|compact|distinct|sort|join|contains|(?:json|yaml)encode|(?:non)?sensitive|formatlist|keys|values)$/;
const LOCAL_SOURCE = /(?:^|\{)[ \t]*source\s*=\s*"(\.\.?(?:\/[^"\r\n]*)?)"/gm;

function mayTrim(
  place: DocPlace,
  item: Range,
  { bracket, open = item.start }: { bracket?: string; open?: number },
): boolean {
  const { doc, node } = place;
  const calls = callsAround(doc, node, open + 1);
  if (narrows(place) || !calls.every((name) => PASSES.test(name))) return false;
  if (bracket === '(') return JOINS.test(calls[0] ?? '');
  // `[a, b][0]` picks by position.
  const code = doc.expressions();
  for (let at = open, depth = 0; at < code.length; at++) {
    if (code[at] === '[') depth++;
    else if (code[at] === ']' && --depth === 0) return code[at + 1] !== '[';
  }
  return true;
}

/** An entry of a map. A field of a record is not one: without it the record is of no use. */
function isMapEntry(place: DocPlace): boolean {
  const { doc, node, up } = place;
  const parent = up?.node;
  if (!parent || !node.has(Flag.Assigned) || !(parent.has(Flag.Assigned) || parent.type === 'statement')) return false;
  const calls = callsAround(doc, node, node.start);
  if (narrows(place) || !calls.every((name) => PASSES.test(name))) return false;
  // A template needs each of its variables, and a backend each of its settings.
  if (/^(?:template_file vars|terraform_remote_state config)$/.test(`${topOf(place).words[1]} ${parent.name}`))
    return false;
  // A document such as a policy is nothing without its list of statements.
  if (parent.type === 'statement' && /encode$/.test(calls[0] ?? ''))
    return !/^(?:Statement|statements?)$/.test(node.name);
  const holder = parent.parent;
  const isInMap = holder?.has(Flag.Assigned) === true && holder.name !== 'inputs';
  return !(
    isInMap && holder.children.every((child) => !child.hasWords || (child.type === 'block' && !child.has(Flag.List)))
  );
}

function isNestedBlock(place: DocPlace): boolean {
  const { node, up } = place;
  return (
    node.type === 'block' && !node.has(Flag.Assigned) && up?.up !== undefined && node.name !== '' && !narrows(place)
  );
}

function isPassive(place: DocPlace, offset: number): boolean {
  const { node, up } = place;
  const top = topOf(place);
  if (node.name === 'to' && /^(?:import|moved)$/.test(top.name))
    return !place.doc.text.slice(node.start, offset).includes('[');
  // A value for a variable, or an override, is a use that stands at its own name.
  return (
    offset === node.start &&
    node.name !== 'depends_on' &&
    (node.has(Flag.Assigned)
      ? !up?.up?.up || top.name === 'run' || (up.node.name === 'inputs' && up.up.node === top)
      : roleOf(place.doc.path) === 'override')
  );
}

const movesByTarget = memoize(
  (root: DocPlace) =>
    groupBy(
      root.children().filter(({ node }) => node.name === 'moved'),
      ({ node }) => settingOf(node, 'to'),
    ),
  (root) => root.doc,
);

/** An object that was renamed twice has a `moved` that leads only to the next `moved`. */
function earlierMoves({ node, up, doc }: DocPlace): DocPlace[] {
  if (node.name !== 'moved' || !up || up.up) return [];
  const moves = movesByTarget(up);
  const from = settingOf(node, 'from');
  const isDeclared = (address: string): boolean =>
    doc.root.children.some((other) => other.name !== 'moved' && addressOf(other) === address.replace(/\[.*/, ''));
  return from && moves.has(from) && !isDeclared(from) ? (moves.get(from) ?? []) : [];
}

const callsByDirectory = memoize((files: RepositoryFiles): Map<string, { path: string; offset: number }[]> => {
  const calls = new Map<string, { path: string; offset: number }[]>();
  for (const path of files.paths.filter((one) => /\.(?:tf|tofu|hcl)$/.test(one))) {
    for (const { 0: line, 1: source, index } of files.text(path)?.matchAll(LOCAL_SOURCE) ?? [])
      addTo(calls, posix.join(path, '..', source, '.'), { path, offset: index + line.length - 1 });
  }
  return calls;
}, byTexts);

function isCalled(directory: string, plan: PlanView): boolean {
  const calls = callsByDirectory(plan.files).get(directory) ?? [];
  return calls.some(({ path, offset }) => !plan.takesAt(path, offset));
}

function remarks({ doc, node, up }: DocPlace, plan: PlanView): Remark[] {
  const source = node.name === 'module' && !up?.up && node.children.find(({ name }) => name === 'source')?.words[1];
  if (!source || !/^\.\.?\//.test(source)) return [];
  const directory = posix.join(doc.path, '..', source, '.');
  return isCalled(directory, plan) ? [] : [{ text: `Nothing calls the module in ${directory} any more` }];
}

/** A module that is called must keep a file. */
function mayDelete(path: string, plan: PlanView): boolean {
  const directory = posix.dirname(path);
  const own = plan.files.filesIn(directory === '.' ? '' : directory).filter((one) => /\.(?:tf|tofu)$/.test(one));
  const hasOther = own.some((other) => other !== path && !plan.takesAt(other, -1));
  return !own.includes(path) || hasOther || !isCalled(directory, plan);
}

function replacement({ node, up, doc }: DocPlace): string[] | undefined {
  // An override only amends the block that is replaced.
  if (up?.up || roleOf(doc.path) === 'override' || !/^(?:resource|module)$/.test(node.name)) return undefined;
  const address = node.words.slice(node.name === 'module' ? 0 : 1).join('.');
  return ['removed {', `  from = ${address}`, '', '  lifecycle {', '    destroy = false', '  }', '}'];
}

/** A value that fails on purpose, which is how a local checks something. */
const FAILS = /[?:]\s*(?:tobool|tonumber|file|parseint)\(\s*"[^"]*\s[^"]*"/;

/** Whatever checks something is at work, and so is a data source that runs a program. */
function isInert({ node, up, doc }: DocPlace): boolean {
  if (up?.up) return up.node.name === 'locals' && !up.up.up && !FAILS.test(doc.slice(node));
  if (node.type !== 'block' || !/^(?:variable|data|ephemeral|dependency)$/.test(node.name)) return false;
  const checks = [node, childOf(node, 'lifecycle')].flatMap((block) => block?.children ?? []);
  const runs = node.name === 'data' && node.words[1] === 'external';
  return (
    !runs && !checks.some(({ name, type }) => type === 'block' && /^(?:validation|(?:pre|post)condition)$/.test(name))
  );
}

/** A firewall rule that admits several sorts of source works for the others without one. */
function isOneOfSources({ node, up }: DocPlace): boolean {
  const isSource = ({ name }: Node): boolean =>
    /^(?:security_groups|(?:ipv6_)?cidr_blocks|prefix_list_ids)$/.test(name);
  return (
    /^(?:in|e)gress$/.test(up?.node.name ?? '') &&
    up?.node.has(Flag.Assigned) === false &&
    isSource(node) &&
    up.node.children.filter(isSource).length > 1
  );
}

export const refactoring: Refactoring = {
  mentions: [
    '^ re"^(?:import|moved|output)$" {}',
    '^ locals > *',
    '^ dependencies > paths',
    'lifecycle > re"^(?:pre|post)condition$" {}',
    '^ variable > validation {}',
  ],
  members: [isMapEntry, isNestedBlock, '^ * > assert {}'],
  objects: ['^ re"^(?:resource|data|ephemeral|module|check|run|dependency)$" {}'],
  inert: [isInert],
  notable: ['^ re"^(?:resource|module|variable|data|ephemeral)$" {}', '^ provider { alias }'],
  optional: [
    '^ locals {}',
    'depends_on',
    '^ resource > re"^(?:tags|labels|health_check_id|(?:alarm|ok|insufficient_data)_actions)$"',
    isOneOfSources,
    'lifecycle > replace_triggered_by',
    '^ * > lifecycle {}',
    '^ inputs {}',
    'variables $ {}',
  ],
  isPassive,
  mayTrim,
  evidence,
  companions: earlierMoves,
  mayDelete,
  namedBy: ['alias', 'to'],
  remarks,
  forget: { replacement, stays: ['^ moved {}'] },
};
