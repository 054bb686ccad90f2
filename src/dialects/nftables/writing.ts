import type { Node } from '../../syntax/node.js';
import type { DocPlace, Evidence, PlanView, Refactoring, Removal, Use, Writing } from '../dialect.js';
import { around, HARMLESS, refusal, usesReached } from '../evidence.js';
import { NO_LIST } from '../writing.js';
import { commandOf, essenceOf, finalVerdict, isChain, isHook, isRule, VARIABLE } from './parts.js';

function setting(node: Node, block: Node): string[] | undefined {
  const { name, words, type } = node;
  if (VARIABLE.test(name)) return words.slice(0, 2);
  if (name === 'include' || (type === 'statement' && block.type === 'root')) return words;
  // Rules with the same matches are one setting, whatever their verdicts.
  return isChain(block) && isRule(node)
    ? [essenceOf(node).replace(/(?:^| )(?:accept|drop|reject(?: with .*)?|return)$/, '')]
    : undefined;
}

export const writing: Writing = {
  order: [
    { adding: /^flush ruleset$/, before: /^(?!define )/ },
    { in: isChain, adding: isHook, before: /^/ },
    { in: isChain, adding: /^(?:policy|flags|comment) /, before: isRule },
    { in: isChain, before: (sibling) => finalVerdict(sibling) !== undefined },
    { adding: /^(?:type|typeof|flags|timeout|size) /, before: /^elements / },
  ],
  defines: ({ name, words }) => (VARIABLE.test(name) ? `$${words[1]}` : undefined),
  setting,
  // Without one of its words, a rule would match more.
  list: ({ name, parent }) => (name === 'flags' && parent && !isChain(parent) ? undefined : NO_LIST),
  inBrackets: ({ name }) => ({ from: 0, fewest: Number(!VARIABLE.test(name)) }),
  trailingComma: true,
  // A counter counts with nothing in it.
  prunable: (block) => isChain(block) || block.name === 'table' || /^(?:jump|goto)$/.test(block.words.at(-1) ?? ''),
};

/** Without a rule that stops all but some, more gets through. One with several names in a set serves the others too. */
function isDispensableRule(place: DocPlace): boolean {
  const { node, up, doc } = place;
  if (!(up && isChain(up.node) && isRule(node)) && !/^(?:rule|element)$/.test(commandOf(place)?.kind ?? ''))
    return false;
  const code = doc.view('bare').slice(node.start, node.end);
  const isShared = node.name !== 'add' && /,/.test(code) && /\{[^}]*(?:\$|\b(?:jump|goto)\b)/.test(code);
  return (
    !isShared &&
    !/(?:!=|\bne\b)\s*[@$].*\b(?:drop|reject)\b/s.test(code) &&
    !/\b(?:counter|quota|limit) name\b/.test(code)
  );
}

const REFUSES = /\b(?:drop|reject)\b|!=|\bne\b/;

/** A rule may go, or name fewer, if it only lets some in. A jump is as harmless as the chain that it goes to. */
function evidence({ place, role }: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  if (role === 'root') return undefined;
  const definitionAround = (use: DocPlace): DocPlace | undefined =>
    around(use).find(({ node }) => /^(?:(?:re)?define|set|map)$/.test(node.name));
  const own = definitionAround(place);
  const rules = own ? usesReached(own, plan, definitionAround).map((use) => use.place) : [];
  const chains = uses.map(({ definition }) => definition).filter(({ node }) => isChain(node) || node.name === 'map');
  const refusing = [place, ...rules, ...chains].find((one) =>
    REFUSES.test(one.doc.view('bare').slice(one.node.start, one.node.end)),
  );
  return refusing ? refusal('Packets that are dropped would be let through.', refusing) : HARMLESS;
}

function declares(kinds: RegExp): (place: DocPlace) => boolean {
  return (place) => {
    const command = commandOf(place);
    return command?.declares === true && kinds.test(command.kind) && !place.someChild(isHook);
  };
}

export const refactoring: Refactoring = {
  mentions: ['^ re"^(?:flush|delete|undefine)$"'],
  objects: [isDispensableRule],
  evidence,
  inert: ['re"^(?:re)?define$"', declares(/^chain$/)],
  // Other programs fill sets and read counters.
  notable: [declares(/^(?!table$|chain$)/)],
  mayTrim: (_place, _item, { bracket }) => bracket === '{',
};
