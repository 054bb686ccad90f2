import { cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { EditMap, overlaps, touching } from '../fix/edit-map.js';
import { applyEdits, type Edit, type Fix } from '../fix/fix.js';
import { lineEdits, mergeTexts } from '../fix/merge.js';
import type { OwnedEdit, Rewrite } from '../fix/rewrite.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { ParseError } from '../syntax/faults.js';
import { nodeAround } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { Change } from './change.js';
import type { Gate, Verdict } from './gate.js';

// Fixes are made to a branch, but what ships is its merge. The same edits must pass the gate there too.

/** The repository as it will be once it is merged into another branch. */
export interface Merged {
  repository: Repository;
  /** The other branch. */
  name: string;
  /** The new names of the files that the other branch has renamed. */
  renames?: ReadonlyMap<string, string>;
}

/** A change, carried over to the merge. */
class Transplant {
  /** Each fix on the merge, and the one that it stands for. */
  readonly originals = new Map<Fix, Fix>();
  readonly conflicting = new Set<Fix>();
  readonly change: Change;
  private readonly head: Repository;
  private readonly merged: Merged;

  constructor(change: Change, head: Repository, merged: Merged) {
    this.head = head;
    this.merged = merged;
    const { before, after } = change;
    const versions = new Map<string, Doc | undefined>();
    const rewrites: Rewrite[] = [];
    const deleted: string[] = [];
    const fixed = new Map(change.rewrites.map((rewrite) => [rewrite.before.path, rewrite]));
    for (const path of after.files.changedPaths) {
      const there = merged.renames?.get(path) ?? path;
      if (!merged.repository.files.tree.has(there)) continue;
      if (!before.files.tree.has(path)) {
        versions.set(there, undefined);
        continue;
      }
      const own = fixed.get(path);
      const goes = !after.files.tree.has(path);
      if (goes) deleted.push(there);
      const current = own?.before ?? (goes ? undefined : before.documentAt(path));
      const doc = current && this.counterpart(current, there);
      if (doc) versions.set(there, doc);
      const moved = own && doc && (doc === current ? own : !goes && this.carry(own, doc));
      if (moved) rewrites.push(moved);
      else for (const fix of own?.map.edits.flatMap(({ fixes }) => fixes) ?? []) this.conflicting.add(fix);
    }
    this.change = Change.of(merged.repository.with(versions), rewrites, deleted);
  }

  /** A file as the passes so far have left it, with the other branch's changes. */
  private counterpart(doc: Doc, there: string): Doc | undefined {
    const [original, other] = [this.head.documentAt(doc.path), this.merged.repository.documentAt(there)];
    if (!original || !other) return undefined;
    if (there === doc.path && other.text === original.text) return doc;
    return reparsed(other, mergeTexts(original.text, doc.text, other.text).text);
  }

  private carry({ before, map }: Rewrite, doc: Doc): Rewrite | undefined {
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
    for (const edit of map.edits) {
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
export function alsoOnMerge(gate: Pick<Gate, 'judge'>, head: Repository, merged: Merged): Pick<Gate, 'judge'> {
  const judge = (change: Change, ruleOf: (fix: Fix) => Rule): Verdict => {
    const verdict = gate.judge(change, ruleOf);
    if (verdict.held.size > 0) return verdict;
    const { change: carried, originals, conflicting } = new Transplant(change, head, merged);
    const original = (fix: Fix): Fix => originals.get(fix) ?? fix;
    const held = new Map([...conflicting].map((fix) => [fix, `It conflicts with a change on ${merged.name}.`]));
    if (held.size === 0) {
      for (const [fix, reason] of gate.judge(carried, (one) => ruleOf(original(one))).held)
        held.set(original(fix), `In the merge with ${merged.name}: ${reason}`);
    }
    return held.size > 0 ? { held, overridden: [] } : verdict;
  };
  return { judge };
}
