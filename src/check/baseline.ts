import { groupBy } from '../collections.js';
import type { Rule } from '../rules/rule.js';
import type { Finding } from './finding.js';

/** Some equal findings that have been accepted for now. */
export interface BaselineEntry {
  /** Relative to the root. */
  file: string;
  rule: string;
  /** Of their identity, and after a `-` of their owner. */
  digest: string;
  count: number;
}

/** 32-bit FNV-1a. White space is left out, so that neither a formatter nor a checkout's line ends change it. */
function hash(text: string, digits: number): string {
  const bare = text.replace(/\s+/g, '');
  let state = 0x811c9dc5;
  for (let at = 0; at < bare.length; at++) state = Math.imul(state ^ bare.charCodeAt(at), 0x01000193);
  return (state >>> 0).toString(16).padStart(8, '0').slice(0, digits);
}

/** Stored in baselines, so it must not change. A secret's is too short to tell a right guess from the wrong ones. */
function digestOf({ identity, owner }: Finding, { secret }: Rule): string {
  return hash(identity, secret ? 4 : 8) + (owner ? `-${hash(owner, 4)}` : '');
}

const exactly = ({ file, rule, digest }: BaselineEntry): string => `${file}\0${rule}\0${digest}`;
const whoeverOwns = ({ file, rule, digest }: BaselineEntry): string => `${file}\0${rule}\0${digest.split('-')[0]}`;

/** A baseline's entries, each of which can be claimed by as many findings as it counts. */
export class Claims {
  private readonly entries: BaselineEntry[];
  private readonly rules: Map<string, Rule>;
  private readonly pathOf: (file: string) => string;

  /** `pathOf` gives the one path for a file that can be reported under several. */
  constructor(entries: readonly BaselineEntry[], rules: readonly Rule[], pathOf: (file: string) => string) {
    this.entries = entries.map((entry) => ({ ...entry }));
    this.rules = new Map(rules.filter((rule) => rule.enforceFrom === undefined).map((rule) => [rule.id, rule]));
    this.pathOf = pathOf;
  }

  get unclaimed(): BaselineEntry[] {
    return this.entries.filter(({ count }) => count > 0);
  }

  /** The entry for each finding that a baseline may hide: none of `syntax`, and none of a rule that has a date. */
  entriesFor(findings: readonly Finding[]): Map<Finding, BaselineEntry> {
    const entries = new Map<Finding, BaselineEntry>();
    for (const finding of findings) {
      const rule = this.rules.get(finding.rule);
      if (rule)
        entries.set(finding, {
          file: this.pathOf(finding.file),
          rule: rule.id,
          digest: digestOf(finding, rule),
          count: 1,
        });
    }
    return entries;
  }

  /** Returns the findings that got an entry. Of equal ones, those with its owner come first, and then the earliest. */
  claim(findings: readonly Finding[]): Map<Finding, BaselineEntry> {
    const wanted = this.entriesFor(findings);
    const claimed = new Map<Finding, BaselineEntry>();
    for (const keyOf of [exactly, whoeverOwns]) {
      const open = groupBy(this.unclaimed, keyOf);
      for (const [finding, entry] of wanted) {
        const same = open.get(keyOf(entry));
        if (!same?.length) continue;
        if (--same[same.length - 1].count === 0) same.pop();
        claimed.set(finding, entry);
        wanted.delete(finding);
      }
    }
    return claimed;
  }
}
