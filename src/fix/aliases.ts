import type { Fix } from '../edit/fix.js';
import type { Rule } from '../rules/rule.js';
import type { Step, WordPattern } from '../select/selector.js';
import { matchesText } from '../select/words.js';
import { type Problem, shortList, type Wording } from './problem.js';

// A block that serves several things does not go for the sake of one.

const SERVES_MORE: Wording = (names, places) => `The block at ${places} also serves ${names}.`;
const ADVICE = 'Take out the one with `element` (`--element`), name them all, or set `force: true` (`--force`).';

function patternsIn(steps: Step[]): WordPattern[] {
  return steps.flatMap(({ words, conditions }) => [
    ...words.filter(({ kind }) => kind !== 'rest' && kind !== 'not'),
    ...conditions.flatMap((condition) => (condition.negated ? [] : patternsIn(condition.steps))),
  ]);
}

/** The removals of a node that its rule picked by one of its aliases, while it has others that the rule does not name. */
export function unnamedAliases(fixes: readonly Fix[], ruleOf: (fix: Fix) => Rule): Problem[] {
  return fixes.flatMap((fix) => {
    const { doc, gone, removes, start } = fix;
    const aliases = removes && gone.length === 1 ? (doc.dialect.names?.aliases?.(gone[0]) ?? []) : [];
    if (aliases.length < 2) return [];
    const patterns = ruleOf(fix).check.probes.flatMap(({ selector }) => patternsIn(selector.steps));
    const others = aliases.filter((alias) => !patterns.some((pattern) => matchesText(pattern, alias)));
    if (others.length === 0 || others.length === aliases.length) return [];
    const subject = shortList(
      others.map((alias) => `\`${alias}\``),
      3,
    );
    return {
      code: 'serves-more',
      wording: SERVES_MORE,
      subject,
      points: [{ path: doc.path, offset: start }],
      advice: ADVICE,
      culprits: [fix],
    };
  });
}
