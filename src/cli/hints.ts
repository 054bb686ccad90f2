import { cached } from '../collections.js';
import { byNearness } from '../config/nearest.js';
import { asList } from '../config/schema.js';
import { regionMarkersOf } from '../edit/directives.js';
import { printableLine } from '../report/printable.js';
import type { Check, Rule } from '../rules/rule.js';
import { lint } from '../run/lint.js';
import type { LintOptions } from '../run/options.js';
import type { Selector, Step } from '../select/selector.js';
import { eachNode } from '../syntax/node.js';
import type { Flags } from './arguments.js';
import type { Project } from './project.js';

const MAX_WORDS = 50_000;
const NEAR_ENOUGH = 0.5;

/** The words in the files: the names of nodes, the arguments that follow each name, and the names of regions. */
interface Vocabulary {
  argsByName: Map<string, Set<string>>;
  regions: Set<string>;
}

function vocabularyOf(rule: Rule, project: Project, flags: Flags, options: Partial<LintOptions>): Vocabulary {
  const vocabulary: Vocabulary = { argsByName: new Map(), regions: new Set() };
  let words = 0;
  const check: Check = {
    probes: [],
    hasRegex: false,
    file(doc) {
      for (const { name } of regionMarkersOf(doc)) vocabulary.regions.add(name);
      eachNode(doc.root, (node) => {
        if (!node.hasWords || words > MAX_WORDS) return;
        const args = cached(vocabulary.argsByName, node.name, () => new Set<string>());
        words -= args.size;
        for (const word of node.words.slice(1)) args.add(word);
        words += args.size;
      });
    },
  };
  const config = { ...(options.config ?? project.settings), rules: [{ ...rule, check }] };
  lint({
    ...options,
    config,
    source: project.source,
    files: { ...options.files, paths: project.paths, dialect: flags.dialect },
  });
  return vocabulary;
}

function nearest(word: string, candidates: Iterable<string>): string {
  const near = byNearness(word, candidates).filter(
    ({ gap }, index) => index === 0 || (index < 3 && gap <= NEAR_ENOUGH),
  );
  return near.length > 0
    ? ` The nearest: ${near.map(({ text }) => `\`${printableLine(text.slice(0, 80))}\``).join(', ')}.`
    : '';
}

function hintForSteps(steps: Step[], argsByName: Vocabulary['argsByName']): string | undefined {
  for (const { words, conditions } of steps) {
    const [name, ...rest] = words;
    const args = name?.kind === 'literal' ? argsByName.get(name.text) : undefined;
    if (name?.kind === 'literal' && !args)
      return ` Nothing is named \`${name.text}\`.${nearest(name.text, argsByName.keys())}`;
    const missing = rest.find(({ kind, text }) => kind === 'literal' && args?.has(text) === false);
    if (missing) return ` No \`${name.text}\` has the word \`${missing.text}\`.${nearest(missing.text, args ?? [])}`;
    for (const condition of conditions) {
      const hint = condition.negated ? undefined : hintForSteps(condition.steps, argsByName);
      if (hint) return hint;
    }
  }
  return undefined;
}

/** Why a one-off command may have matched nothing: the first word that the files lack, and those nearest to it. */
export function hintFor(
  rule: Rule,
  project: Project,
  flags: Flags,
  options: Partial<LintOptions>,
): (selectors: Selector[]) => string {
  const [region] = asList(rule.definition.region);
  if (region === undefined && rule.check.probes.length === 0) return () => '';
  const vocabulary = vocabularyOf(rule, project, flags, options);
  if (region !== undefined) return () => nearest(region, vocabulary.regions);
  return (selectors) =>
    selectors.map(({ steps }) => hintForSteps(steps, vocabulary.argsByName)).find(Boolean) ??
    ' `bracelint tree FILE` shows how a file is read.';
}
