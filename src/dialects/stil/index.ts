import type { Dialect, DocPlace, Refactoring, Writing } from '../dialect.js';
import { onlyOnce } from '../only-once.js';
import { isTopLevel, NO_LIST, oneOf } from '../writing.js';
import { grammar } from './grammar.js';
import { invariants } from './invariants.js';
import { DOMAIN, definedBy, references } from './references.js';

/** Every vector of a pattern is a use, which is too much to keep for each check of a larger file. */
const MAX_WHOLE_LENGTH = 4 << 20;
const HAS_A_NAME = oneOf('Pattern PatternExec Spec WaveformTable ScanChain Category Variable');
const IS_A_STEP = oneOf('V Vector C Condition F Fixed W Call Macro Loop MatchLoop Shift Ann Include');
const MEANS_NOTHING_EMPTY = oneOf('Header History C Condition F Fixed Loop Termination PatList');

function isWhole(root: DocPlace): boolean {
  const names = new Set(root.children().map(({ node }) => node.name));
  return (
    root.doc.text.length < MAX_WHOLE_LENGTH &&
    ['STIL', 'Signals', 'Timing', 'PatternExec'].every((name) => names.has(name))
  );
}

const writing: Writing = {
  order: [
    { adding: /^STIL /, before: /^/ },
    { adding: /^Header$/, before: /^(?!STIL )/ },
    { adding: /^Signals$/, before: /^(?!STIL |Header$|Ann )/ },
    { in: /^$/, adding: /^(?!Pattern |PatternExec\b|Ann |Include )/, before: /^Pattern /, after: /^Signals$/ },
    { adding: /^Period /, before: /^(?:Sub)?Waveforms$/ },
    { in: /^PatternBurst /, adding: ({ name }) => DOMAIN.test(name), before: /^PatList$/ },
    { in: /^Pattern /, before: /^Stop$/ },
  ],
  defines: ({ name, words, type }) =>
    type === 'block' && (DOMAIN.test(name) || HAS_A_NAME.test(name)) ? words[1] : undefined,
  // The steps of a pattern repeat, and only all that one says tells it from another.
  setting: ({ name, words, children }, block) =>
    IS_A_STEP.test(name) || (block.name === 'PatternBurst' && DOMAIN.test(name))
      ? [...words, ...children.flatMap((child) => child.words)]
      : undefined,
  // The data of a vector goes by position, and so do the cells of a chain.
  list: ({ name }) =>
    /^(?:User(?:Keywords|Functions)|Scan(?:Master|Slave)Clock|ActiveScanChains)$/.test(name) ? undefined : NO_LIST,
  holdsList: ({ name }) => name === 'PatList',
  // `V { }` is a cycle, and `Call a { }` a call.
  prunable: (block) => MEANS_NOTHING_EMPTY.test(block.name) || (isTopLevel(block) && DOMAIN.test(block.name)),
};

const refactoring: Refactoring = {
  members: ['PatList > *'],
  objects: ['^ PatternExec {}', '^ PatternBurst * {}'],
  harmless: ['PatList > *', 'PatternExec > PatternBurst'],
  inert: ['^ re"^(?:Timing|Selector|SignalGroups|MacroDefs|Procedures|ScanStructures)$" * {}'],
  // A pattern generator calls macros and procedures by their names.
  notable: ['^ re"^Pattern(?:Burst)?$" * {}', '^ re"^(?:MacroDefs|Procedures)$" > * {}', 'Timing > WaveformTable {}'],
  mayTrim: () => false,
};

export const stil: Dialect = {
  name: 'stil',
  detection: {
    replacesGeneric: true,
    files: ['*.stil', '*.stil.pat'],
    clues: [
      /STIL[ \t]+\d\.\d[ \t]*[;{]/,
      /(?:Signals|SignalGroups|MacroDefs|Procedures|ScanStructures|PatList|Waveforms)[ \t]*\{/,
      /(?:WaveformTable|PatternBurst|ScanChain)[ \t]+(?:\w+|"[^"\r\n]*")\s*\{/,
      /Ann[ \t]*\{\*/,
    ],
  },
  grammar,
  includes: {
    names: ['Include'],
    target: ({ words }) => words[1],
    from: 'either',
    isOptional: ({ words }) => words[2] === 'IfNeed',
  },
  symbols: references,
  names: { of: () => undefined, isInert: ({ name }) => /^(?:Ann|Title|Date|Source)$/.test(name) },
  semantics: { invariants },
  validation: {
    isWhole,
    checks: {
      'stil-once': onlyOnce((place) => {
        const defined = definedBy(place);
        if (!defined || defined.kind === 'variable') return undefined;
        // `"a"` and `a` are two names.
        const isQuoted = place.doc.text
          .slice(place.node.start, place.node.start + 2000)
          .split(/[;{=]/)[0]
          .includes('"');
        return `${defined.kind} ${isQuoted ? `"${defined.name}"` : defined.name}`;
      }),
    },
  },
  writing,
  refactoring,
};
