import { cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { EditMap, overlaps, touching } from '../edit/edit-map.js';
import { applyEdits, type Edit, type Fix } from '../edit/fix.js';
import { lineEdits, mergeTexts } from '../edit/merge.js';
import type { OwnedEdit, Rewrite } from '../edit/rewritten.js';
import { containerOf } from '../embedded/paths.js';
import { memoize } from '../memoize.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { ParseError } from '../syntax/faults.js';
import { nodeAround } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { AppliedFixes } from './applied-fixes.js';
import type { Judge, Verdict } from './gate.js';
import { refuseAll } from './problem.js';

// Fixes are made to a branch, but what ships is its merge. The same edits must pass the gate there too.

/** The repository as it will be once it is merged into another branch. */
export interface Merged {
  repository: Repository;
  /** The other branch. */
  name: string;
  /** The new names of the files that the other branch has renamed. */
  renames?: ReadonlyMap<string, string>;
}

function pathIn({ renames }: Merged, path: string): string {
  const container = containerOf(path);
  return (renames?.get(container) ?? container) + path.slice(container.length);
}

/** The merge, with what the passes so far have made of the `head`. */
function mergeOf(current: Repository, head: Repository, merged: Merged): Repository {
  const { repository } = merged;
  const versions = new Map<string, Doc | string | undefined>();
  for (const path of current.files.changedPaths) {
    const there = pathIn(merged, path);
    if (!repository.files.tree.has(there)) continue;
    const [original = '', ours, theirs = ''] = [
      head.files.text(path),
      current.files.text(path),
      repository.files.text(there),
    ];
    const text = ours === undefined ? undefined : mergeTexts(original, ours, theirs).text;
    // A container's documents must be read from it anew.
    const doc = repository.files.embeddedIn(there).length === 0 ? repository.documentAt(there) : undefined;
    versions.set(there, (doc && text !== undefined && reparsed(doc, text)) || text);
  }
  return versions.size > 0 ? repository.with(versions) : repository;
}

/** A change, carried over to the merge. */
class FixesOnMerge {
  /** Each fix on the merge, and the one that it stands for. */
  readonly originals = new Map<Fix, Fix>();
  readonly conflicting = new Set<Fix>();
  readonly applied: AppliedFixes;

  constructor({ rewrites, before, after }: AppliedFixes, onto: Repository, merged: Merged) {
    const carried: Rewrite[] = [];
    const gone = [...after.files.changedPaths].filter((path) => before.files.has(path) && !after.files.has(path));
    for (const { before: doc, map } of rewrites) {
      // The mirror of an edit in a container, or in an embedded document, comes about again by itself.
      const edits = map.edits.filter(({ fixes }) => fixes.some((fix) => fix.doc.path === doc.path));
      const there = pathIn(merged, doc.path);
      if (edits.length === 0 || !onto.files.tree.has(containerOf(there))) continue;
      const other = onto.documentAt(there);
      const fits = other && (other.text === doc.text || !gone.includes(doc.path));
      const rewrite = fits ? this.carry(doc, edits, other) : undefined;
      if (rewrite) carried.push(rewrite);
      else for (const fix of edits.flatMap(({ fixes }) => fixes)) this.conflicting.add(fix);
    }
    const deleted = gone.map((path) => pathIn(merged, path)).filter((path) => onto.files.tree.has(path));
    this.applied = AppliedFixes.of(onto, carried, deleted);
  }

  private carry(before: Doc, given: OwnedEdit[], doc: Doc): Rewrite | undefined {
    const theirs = new EditMap(lineEdits(before.text, doc.text));
    const shifted = <T extends Range>(range: T): T => {
      const start = theirs.forward(range.start);
      return { ...range, start, end: range.end > range.start ? theirs.forwardEnd(range.end) : start };
    };
    const nodeFor = (node: Fix['gone'][number]): Fix['gone'][number] => {
      const { start, end } = shifted({ start: node.start, end: node.end });
      return nodeAround(doc.root, start, end);
    };
    const copies = new Map<Fix, Fix>();
    const copyOf = (fix: Fix): Fix =>
      cached(copies, fix, () => {
        const copy = { ...shifted(fix), doc, gone: fix.gone.map(nodeFor), edits: fix.edits?.map(shifted) };
        this.originals.set(copy, fix);
        return copy;
      });
    const count = (text: string, part: string): number => text.split(part).length;
    const isMadeThere = (edit: Edit): boolean => {
      const old = before.slice(edit).trim();
      return old !== '' && count(doc.text, old) < count(before.text, old) && edit.text === '' && isCut(edit, theirs);
    };
    const edits: OwnedEdit[] = [];
    for (const edit of given) {
      if (!touching(theirs.edits, edit.start, edit.end).some((other) => overlaps(other, edit)))
        edits.push({ ...shifted(edit), fixes: edit.fixes.map(copyOf) });
      else if (!edit.cosmetic && !isMadeThere(edit)) for (const fix of edit.fixes) this.conflicting.add(fix);
    }
    const after = reparsed(doc, applyEdits(doc.text, edits));
    return after && { before: doc, after, map: new EditMap(edits) };
  }
}

/** Whether the other branch takes out about as much as the edit does, in the same place. A diff may slide by some lines. */
function isCut({ start, end }: Range, theirs: EditMap): boolean {
  const cuts = touching(theirs.edits, start, end);
  return (
    cuts.every(({ text }) => text === '') && cuts.reduce((sum, cut) => sum + cut.end - cut.start, 0) >= end - start - 2
  );
}

function reparsed(doc: Doc, text: string): Doc | undefined {
  try {
    return text === doc.text ? doc : doc.withText(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** Judges fixes where they are made, and then on the merge. */
export function alsoOnMerge(gate: Judge, head: Repository, merged: Merged): Judge {
  const mergeWith = memoize((current: Repository) => mergeOf(current, head, merged));
  const judge = (applied: AppliedFixes, ruleOf: (fix: Fix) => Rule): Verdict => {
    const verdict = gate.judge(applied, ruleOf);
    if (verdict.held.size > 0) return verdict;
    const onto = mergeWith(applied.before);
    const { applied: carried, originals, conflicting } = new FixesOnMerge(applied, onto, merged);
    const original = (fix: Fix): Fix => originals.get(fix) ?? fix;
    const held = refuseAll(
      'merge-conflict',
      [...conflicting].map((fix) => [fix, `It conflicts with a change on ${merged.name}.`]),
    );
    if (held.size === 0) {
      for (const [fix, { code, message }] of gate.judge(carried, (one) => ruleOf(original(one))).held)
        held.set(original(fix), { code, message: `In the merge with ${merged.name}: ${message}` });
    }
    return held.size > 0 ? { held, overridden: [] } : verdict;
  };
  return { judge, forces: (rule) => gate.forces(rule) };
}
