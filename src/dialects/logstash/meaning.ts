import type { Node } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import type { Meaning, Tie } from '../facts.js';
import { eachStep, isBranch } from './checks.js';

type Tell = (tie: Tie) => void;

/** The field and values of a condition such as `[type] == "a"` or `[type] in ["a", "b"]`. */
function testOf({ words }: Node): { field: string; values: string[] } | undefined {
  const [field, operator, ...values] = words.slice(words.indexOf('if') + 1);
  const isPlain = !values.some((word) => /^(?:or|xor|nand|and|\[.*)$/.test(word));
  const isOne = operator === '==' ? values.length === 1 : operator === 'in' && values.length > 1;
  return field?.startsWith('[') && isPlain && isOne ? { field, values } : undefined;
}

function areDisjoint(one: Node, other: Node): boolean {
  const [first, second] = [testOf(one), testOf(other)];
  return (
    first !== undefined && first.field === second?.field && !first.values.some((value) => second.values.includes(value))
  );
}

/** A branch keeps its events from those after it, unless they could not take them anyway. */
function chains(block: DocPlace, tell: Tell): void {
  const steps = block.children();
  const why = 'This later branch would then take its events. Empty the branch instead, or remove both.';
  steps.forEach((target, index) => {
    if (!isBranch(target.node) || target.node.name !== 'else') return;
    for (let at = index + 1; steps[at]?.node.name === 'else'; at++) {
      const place = steps[at];
      if (!place.node.children.some(({ hasWords }) => hasWords) || areDisjoint(target.node, place.node)) continue;
      tell({ place, topic: 'branch', target, needs: true, why });
      return;
    }
  });
}

function settings(place: DocPlace, tell: Tell): void {
  const { name, children } = place.node;
  const named = (pattern: RegExp): Node | undefined => children.find((child) => pattern.test(child.name));
  if (name === 'drop') {
    const target = named(/^percentage$/) && 'some';
    tell({ place, topic: 'share', target, harmless: target !== undefined, why: 'This would then drop every event.' });
  }
  // These serve plain text unless told otherwise, whatever certificate they have.
  if (/^(?:beats|elastic_agent|http|tcp)$/.test(name) && place.up?.node.name === 'input') {
    const flag = named(/^ssl(?:_enabled?)?$/);
    tell({
      place,
      topic: 'tls',
      target: flag && flag.words[1] !== 'false' ? 'on' : undefined,
      harmless: flag !== undefined || !named(/^(?:ssl_(?:cert|key)|keystore)/),
      why: 'This input would then take plain text, although it has a certificate.',
    });
  }
}

export const logstashMeaning: Meaning = ({ roots }, tell) => {
  for (const root of roots) {
    for (const section of root.children()) chains(section, tell);
    eachStep(root, (step) => (isBranch(step.node) ? chains(step, tell) : settings(step, tell)));
  }
};
