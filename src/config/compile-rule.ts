import { builtInDialects } from '../dialects/registry.js';
import { builtIn, builtInNames } from '../rules/built-in.js';
import { code } from '../rules/code.js';
import type { Explanation, OneOrMore, RuleDefinition } from '../rules/definition.js';
import { following } from '../rules/follow.js';
import { type ForbidOptions, forbid } from '../rules/forbid.js';
import { ordered } from '../rules/order.js';
import { refer } from '../rules/refer.js';
import { region } from '../rules/region.js';
import { type RequireOptions, requires } from '../rules/require.js';
import type { Check, Retirement, Rule } from '../rules/rule.js';
import { unique } from '../rules/unique.js';
import { unused } from '../rules/unused.js';
import { type CompileOptions, compileSelector } from '../select/compile.js';
import { compileRegex, groupNames } from '../select/regex.js';
import { PatternError, type Selector } from '../select/selector.js';
import { escapeRegExp } from '../syntax/chars.js';
import { globMatcher } from './globs.js';
import { didYouMean } from './nearest.js';
import { asList, isDate } from './schema.js';
import { type KeyPath, ShapeError } from './shape.js';

function at<T>(path: KeyPath, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    throw error instanceof PatternError ? new ShapeError(path, error.describe()) : error;
  }
}

function selectors(path: KeyPath, sources: OneOrMore | undefined, options?: CompileOptions): Selector[] {
  return asList(sources).map((source, index) => at([...path, index], () => compileSelector(source, options)));
}

function compileCode(definition: RuleDefinition, pattern: string | { text: string }, within?: Selector[]): Check {
  const { where, unless, fix } = definition;
  const source = typeof pattern === 'string' ? pattern : escapeRegExp(pattern.text.replace(/\r\n?/g, '\n'));
  const regex = at(['code'], () => compileRegex(source, 'gm'));
  return code({
    regex: groupNames(regex).length > 0 ? new RegExp(regex, `${regex.flags}d`) : regex,
    unless: unless === undefined ? undefined : at(['unless'], () => compileRegex(unless, 'm')),
    replace: (fix as { replace: string } | undefined)?.replace,
    where,
    within,
  });
}

function compileRefer(written: NonNullable<RuleDefinition['refer']>): Check {
  const [from] = selectors(['refer', 'from'], written.from);
  const to = selectors(['refer', 'to'], written.to);
  const names = from.captures.filter((name) => to.every(({ captures }) => captures.includes(name)));
  if (names.length === 0) throw new ShapeError(['refer'], '"from" and "to" must share a capture, such as <name>.');
  return refer(from, to, names, written['needs-any']);
}

let knownChecks: string[] | undefined;

function compileBuiltIn(name: string): Check {
  knownChecks ??= builtInNames(builtInDialects.values());
  if (knownChecks.includes(name)) return builtIn(name);
  throw new ShapeError(['builtin'], `There is no built-in check "${name}".${didYouMean(name, knownChecks)}`);
}

function compileElement(source: string | undefined): Selector | undefined {
  const [element] = selectors(['element'], source);
  const isOneWord = ({ steps }: Selector): boolean =>
    steps.length === 1 && steps[0].words.length === 1 && !steps[0].blocksOnly && steps[0].words[0].kind !== 'rest';
  if (!element || isOneWord(element)) return element;
  throw new ShapeError(
    ['element'],
    `The element "${source}" must be a pattern for one word. Quote one that holds spaces.`,
  );
}

function compileForbid(definition: RuleDefinition): Check {
  if (definition.element !== undefined && typeof definition.fix === 'string' && definition.fix !== 'remove')
    throw new ShapeError(['fix'], `An element can be removed or replaced, so "${definition.fix}" does not go with it.`);
  const options = {
    selectors: selectors(['forbid'], definition.forbid),
    fix: (definition.fix === 'retire' ? 'remove' : definition.fix) as ForbidOptions['fix'],
    fixIf: definition['fix-if'] === undefined ? undefined : selectors(['fix-if'], definition['fix-if']),
    keepComments: definition.comments === 'keep',
    element: compileElement(definition.element),
  };
  let check = forbid(options);
  for (const side of ['before', 'after'] as const) {
    for (const sibling of selectors([side], definition[side])) check = ordered(check, side, sibling);
  }
  if (definition.follow && options.element)
    throw new ShapeError(['follow'], 'An element is a word as it is written, so "follow" does not go with it.');
  return definition.follow ? following(check) : check;
}

function compileRetirement(definition: RuleDefinition): Retirement | undefined {
  const { fix, also, keep, forget = false, planIsShown = false } = definition;
  if (fix === 'retire')
    return { also: selectors(['also'], also), keep: selectors(['keep'], keep), forget, planIsShown };
  const stray = ['also', 'keep', 'forget'].find((key) => key in definition);
  if (stray) throw new ShapeError([stray], `"${stray}" goes with "fix: retire".`);
  return undefined;
}

function compileCheck(definition: RuleDefinition): Check {
  const { fix } = definition;
  const within = definition.in === undefined ? undefined : selectors(['in'], definition.in);
  if (definition.code !== undefined) return compileCode(definition, definition.code, within);
  if (definition.builtin && fix && definition.builtin !== 'unused-suppression')
    throw new ShapeError(['fix'], `The check "${definition.builtin}" has no fix.`);
  if (definition.builtin) return compileBuiltIn(definition.builtin);
  if (definition.unused) return unused(selectors(['unused'], definition.unused), fix === 'remove');
  if (definition.refer) return compileRefer(definition.refer);
  if (definition.region) return region(asList(definition.region), fix === 'remove');
  if (definition.unique) return unique(selectors(['unique'], definition.unique), definition.among);
  if (definition.require) {
    if (definition.among && (within || definition.inherited))
      throw new ShapeError(
        ['among'],
        `"among" is about whole files, so "${within ? 'in' : 'inherited'}" does not go with it.`,
      );
    const bound = within?.flatMap(({ captures }) => captures);
    const required = selectors(['require'], definition.require, { relative: true, bound });
    if (required.some(({ count }) => count) && (fix || definition.among === 'scope'))
      throw new ShapeError([fix ? 'fix' : 'among'], `A count does not go with "${fix ? 'fix' : 'among: scope'}".`);
    const { before, after } = (fix ?? {}) as { before?: string; after?: string };
    const sibling = (key: string, source?: string): Selector | undefined =>
      selectors(['fix', key], source, { relative: true, bound })[0];
    return requires({
      before: sibling('before', before),
      after: sibling('after', after),
      selectors: required,
      within,
      inherited: definition.inherited,
      oncePerScope: definition.among === 'scope',
      fix: fix as RequireOptions['fix'],
    });
  }
  return compileForbid(definition);
}

/**
 * Compiles a definition of the right shape. Its globs are relative to `directory`. Throws `ShapeError`, except that a
 * pack's rule is known to be sound, and is compiled only if it meets a file of its dialect.
 */
export function compileRule(id: string, definition: RuleDefinition, directory: string, inPack = false): Rule {
  const enforceFrom = definition['enforce-from'];
  if (enforceFrom && !isDate(enforceFrom)) throw new ShapeError(['enforce-from'], `There is no day ${enforceFrom}.`);
  let check = inPack ? undefined : compileCheck(definition);
  const { files, ignore, dialect, message, url, prune } = definition;
  const explained = (): Explanation => definition.explain?.() ?? definition;
  return {
    id,
    message: message?.trimEnd(),
    get description(): Explanation['description'] {
      return explained().description;
    },
    url,
    prune: prune ?? (definition.unused ? true : undefined),
    retires: compileRetirement(definition),
    get tests(): Explanation['tests'] {
      return explained().tests;
    },
    enforceFrom,
    builtIn: inPack,
    definition,
    severity: definition.severity === 'off' ? 'error' : (definition.severity ?? 'error'),
    dialects: dialect === undefined ? undefined : asList(dialect),
    selects: files === undefined ? undefined : globMatcher(asList(files), directory),
    ignores: ignore === undefined ? undefined : globMatcher(asList(ignore), directory),
    secret: definition.secret,
    decidedOnly: definition.undecided === 'ignore',
    force: definition.force || definition.dangling === 'ignore',
    get check(): Check {
      check ??= compileCheck(definition);
      return check;
    },
  };
}
