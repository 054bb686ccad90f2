import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
} from 'vscode-languageserver';
import { shortList } from '../fix/problem.js';
import { labelOf } from '../model/roles.js';
import { planSummary } from '../report/plan.js';
import { counted } from '../report/printable.js';
import type { LintResult } from '../run/result.js';
import { diagnosticOf } from './diagnostics.js';
import { canDelete, workspaceEdit } from './edits.js';
import { type Attempt, fixAll, fixOne, retireBlock, type Shown, shownIn } from './fixes.js';
import { blockAt } from './navigation.js';
import { cursorsAt, Positions } from './positions.js';
import { suppression } from './suppress.js';
import type { OpenFile } from './workspace.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.bracelint`;
const RETIRE = `${CodeActionKind.Refactor}.retire`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL, RETIRE];

/** Each fix is a run of its own, so a selection of a whole file gets those of its narrowest findings. */
const MOST_FINDINGS = 20;

function withoutStop(sentence: string): string {
  return sentence.replace(/\.$/, '');
}

/** The actions for one request. */
export class Actions {
  private readonly file: OpenFile;
  private readonly params: CodeActionParams;
  private readonly client: ClientCapabilities;

  constructor(file: OpenFile, params: CodeActionParams, client: ClientCapabilities) {
    this.file = file;
    this.params = params;
    this.client = client;
  }

  /** The fixes that can be made come first. */
  list(): CodeAction[] {
    const { project, path } = this.file;
    const { range, context } = this.params;
    const wants = (kind: string): boolean =>
      !context?.only || context.only.some((only) => only === '' || `${kind}.`.startsWith(`${only}.`));
    const positions = Positions.of(project, path);
    const extent = { start: positions.offsetOf(range.start), end: positions.offsetOf(range.end) };
    const shown = shownIn(project, path, extent).slice(0, MOST_FINDINGS);
    const quick = wants(CodeActionKind.QuickFix) ? shown : [];
    const fixes = quick.flatMap((one) => this.fix(one));
    // An editor that asks at a move of the cursor shows no action on the whole source.
    const isAsked = context?.only !== undefined || context?.triggerKind !== CodeActionTriggerKind.Automatic;
    return [
      ...fixes.filter(({ edit }) => edit),
      ...fixes.filter(({ edit }) => !edit),
      ...quick.flatMap((one) => this.suppress(one)),
      ...(wants(FIX_ALL) && isAsked ? this.fixAll() : []),
      ...(wants(RETIRE) ? this.retire() : []),
    ];
  }

  private fix({ finding, violation }: Shown): CodeAction[] {
    if (!violation?.fixable) return [];
    const { project } = this.file;
    const attempt = fixOne(project, violation);
    const others = typeof attempt === 'string' ? 0 : attempt.fixed.length - 1;
    const details = others > 0 ? [`with ${counted(others, 'other finding')}`] : [];
    const action = this.action(`Fix ${finding.rule}`, CodeActionKind.QuickFix, attempt, details);
    return [{ ...action, diagnostics: [diagnosticOf(project, finding)], isPreferred: action.edit !== undefined }];
  }

  private suppress({ finding, violation }: Shown): CodeAction[] {
    const { project, path } = this.file;
    const edits = violation && suppression(violation, project.repository.files);
    if (!edits) return [];
    return [
      {
        title: `Suppress ${finding.rule} on this line`,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnosticOf(project, finding)],
        edit: workspaceEdit(this.file, [{ path, edits }], this.client),
      },
    ];
  }

  private fixAll(): CodeAction[] {
    const { project, path } = this.file;
    const result = project.check([path]).findings.some(({ fixable }) => fixable) ? fixAll(project, [path]) : undefined;
    if (!result || result.changes.length === 0) return [];
    return [this.action('Fix all in this file', FIX_ALL, result, [counted(result.fixed.length, 'finding')])];
  }

  private retire(): CodeAction[] {
    const { project, path } = this.file;
    const { start, end } = this.params.range;
    const [place] = [start, ...(start.line === end.line ? [end] : [])]
      .flatMap((position) => cursorsAt(project, path, position))
      .flatMap((cursor) => blockAt(cursor) ?? []);
    if (!place) return [];
    const offer = (forget: boolean, title: string): CodeAction[] => {
      const attempt = retireBlock(project, place.doc, place.node, forget);
      if (attempt === undefined) return [];
      const isMade = typeof attempt !== 'string';
      const action = this.action(title, RETIRE, attempt, isMade ? [planSummary(attempt.plans)] : []);
      const destroys = !forget && isMade && attempt.notes.some(({ kind }) => kind === 'effect');
      return [action, ...(destroys ? offer(true, `${title}, but leave what it manages standing`) : [])];
    };
    return offer(false, `Retire \`${labelOf(place)}\``);
  }

  private action(title: string, kind: string, attempt: Attempt, details: string[]): CodeAction {
    if (typeof attempt === 'string') {
      // An editor that knows no disabled actions lists this like any other, and does nothing if it is chosen.
      const showsReason = this.client.textDocument?.codeAction?.disabledSupport;
      return { title: showsReason ? title : `${title} is held back: ${attempt}`, kind, disabled: { reason: attempt } };
    }
    const said = [...details.map(withoutStop), ...this.reachOf(attempt)];
    const notes = attempt.notes.map(({ message }) => `. ${withoutStop(message)}`);
    return {
      title: `${title}${said.length > 0 ? ` (${said.join('; ')})` : ''}${notes.join('')}`,
      kind,
      edit: workspaceEdit(this.file, attempt.changes, this.client),
    };
  }

  /** What an action does out of the user's sight. */
  private reachOf({ changes }: LintResult): string[] {
    const deletes = canDelete(this.client);
    const edited = changes.filter(({ path, deleted }) => !deleted && path !== this.file.path);
    const gone = changes.filter(({ deleted }) => (deletes ? deleted : deleted === 'file'));
    return Object.entries({ edits: edited, [deletes ? 'deletes' : 'empties']: gone })
      .filter(([, files]) => files.length > 0)
      .map(([verb, files]) => `${verb} ${shortList(files.map(({ path }) => path))}`);
  }
}
