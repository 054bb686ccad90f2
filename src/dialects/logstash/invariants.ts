import type { Node } from '../../syntax/node.js';
import type { DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { eachStep, isBranch } from './checks.js';

type Tell = (invariant: Invariant) => void;

/** The field and values of a condition such as `[type] == "a"` or `[type] in ["a", "b"]`. */
function testOf({ words }: Node): { field: string; values: string[] } | undefined {
  const [field, operator, ...values] = words.slice(words.indexOf('if') + 1);
  const isPlain = !values.some((word) => /^(?:or|xor|nand|and|\[.*)$/.test(word));
  const isOne = operator === '==' ? values.length === 1 : operator === 'in' && values.length > 1;
  return field?.startsWith('[') && isPlain && isOne ? { field, values } : undefined;
}

/** A branch keeps its events from those after it, unless they test the same field for other values. */
function chains(block: DocPlace, tell: Tell): void {
  const why = 'This later branch would then take its events. Empty the branch instead, or remove both.';
  const byValue = new Map<string, DocPlace>();
  // The nearest later branch, and the nearest that does not test the same field as that.
  let later: { place: DocPlace; field: string | undefined }[] = [];
  for (const target of block.children().reverse()) {
    if (!isBranch(target.node) || target.node.name !== 'else') {
      byValue.clear();
      later = [];
      continue;
    }
    const { field, values = [] } = testOf(target.node) ?? {};
    const keys = values.map((value) => `${field}\0${value}`);
    const place =
      keys.map((key) => byValue.get(key)).find(Boolean) ?? later.find((one) => !field || one.field !== field)?.place;
    if (place) tell({ place, topic: 'branch', target, needs: true, why });
    if (!target.node.children.some(({ hasWords }) => hasWords)) continue;
    for (const key of keys) byValue.set(key, target);
    later = [{ place: target, field }, ...later.filter((one) => one.field !== field).slice(0, 1)];
  }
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

export const invariants: FindInvariants = ({ roots }, tell) => {
  for (const root of roots) {
    for (const section of root.children()) chains(section, tell);
    eachStep(root, (step) => (isBranch(step.node) ? chains(step, tell) : settings(step, tell)));
  }
};
