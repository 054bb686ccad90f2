import type { Where } from '../syntax/document.js';

export type OneOrMore = string | string[];
export type Severity = 'error' | 'warning' | 'notice';
export type Among = 'siblings' | 'file' | 'scope';

export interface RuleTests {
  file?: string;
  valid?: string[];
  invalid?: (string | { code: string; output?: string })[];
}

/** Selectors for the sibling that new text goes next to. */
interface Placed {
  before?: string;
  after?: string;
}

/** A rule as written, once its shape has been checked. */
export type Explanation = Pick<RuleDefinition, 'description' | 'tests'>;

export interface RuleDefinition {
  /** A pack's rule has this in place of those keys. No config can set it. */
  explain?(): Explanation;
  /** As in `Retirement`. No config can set it. */
  planIsShown?: boolean;
  forbid?: OneOrMore;
  require?: OneOrMore;
  code?: string | { text: string };
  region?: OneOrMore;
  unique?: OneOrMore;
  refer?: { from: string; to: OneOrMore; 'needs-any'?: boolean };
  unused?: OneOrMore;
  also?: OneOrMore;
  keep?: OneOrMore;
  forget?: boolean;
  builtin?: string;
  before?: string;
  after?: string;
  element?: string;
  follow?: boolean;
  'fix-if'?: OneOrMore;
  covers?: OneOrMore;
  whole?: boolean;
  guard?: boolean;
  force?: boolean;
  in?: OneOrMore;
  inherited?: boolean;
  where?: Where;
  unless?: string;
  prune?: boolean;
  comments?: 'keep' | 'remove';
  dangling?: 'hold' | 'ignore';
  fix?: 'remove' | 'comment-out' | 'retire' | { replace: string } | (({ insert: string } | { set: string }) & Placed);
  message?: string;
  description?: string;
  severity?: Severity | 'off';
  undecided?: 'notice' | 'ignore';
  secret?: boolean;
  among?: Among;
  url?: string;
  files?: OneOrMore;
  ignore?: OneOrMore;
  dialect?: OneOrMore;
  'enforce-from'?: string;
  tests?: RuleTests;
}
