import type { ClientCapabilities, DeleteFile, TextDocumentEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { FileChange } from '../fix/file-change.js';
import type { Splice } from '../syntax/document.js';
import { Positions } from './positions.js';
import type { OpenFile } from './workspace.js';

export type Changed = Pick<FileChange, 'path' | 'deleted'> & { edits: readonly Splice[] };

export function canDelete({ workspace }: ClientCapabilities): boolean {
  return workspace?.workspaceEdit?.resourceOperations?.includes('delete') === true;
}

/**
 * Each edit of an open document names the version that it is for, so that the editor refuses it after more typing.
 * A deletion can name none, so an open file is emptied first.
 * An editor that cannot delete files empties them instead, and their links stay.
 */
export function workspaceEdit(file: OpenFile, changes: readonly Changed[], client: ClientCapabilities): WorkspaceEdit {
  const { project } = file;
  const deletes = canDelete(client);
  const edited = changes
    .filter(({ deleted, path }) => !deleted || (deleted === 'file' && (!deletes || project.documentAt(path))))
    // Neovim compares only the first version.
    .sort((a, b) => Number(b.path === file.path) - Number(a.path === file.path))
    .map(({ path, edits }) => ({
      textDocument: { uri: project.uriOf(path), version: project.documentAt(path)?.version ?? null },
      edits: edits.map((edit) => ({ range: Positions.of(project, path).rangeOf(edit), newText: edit.text })),
    })) satisfies TextDocumentEdit[];
  const { documentChanges, resourceOperations } = client.workspace?.workspaceEdit ?? {};
  // Operations on files can only be sent as document changes, so an editor that takes the one takes the other.
  if (!documentChanges && !resourceOperations?.length)
    return { changes: Object.fromEntries(edited.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  const deletions = changes
    .filter(({ deleted }) => deleted && deletes)
    .map(
      ({ path }): DeleteFile => ({ kind: 'delete', uri: project.ownUriOf(path), options: { ignoreIfNotExists: true } }),
    );
  return { documentChanges: [...edited, ...deletions] };
}
