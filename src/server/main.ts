// dist/server.js: `bracelint lsp`.
import {
  type ClientCapabilities,
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type InitializeParams,
  type InitializeResult,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  TextDocuments,
  type WorkspaceFolder,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../package.json';
import { causeOf } from '../errors.js';
import { ACTION_KINDS, Actions } from './actions.js';
import { hover } from './hover.js';
import { definitionsAt, referencesAt } from './navigation.js';
import { flattened, outline } from './outline.js';
import { Publisher } from './publisher.js';
import { fileOf, type OpenFile, Workspace } from './workspace.js';

/** Changes that have queued up during one check are then checked together. */
const GATHERING_MILLISECONDS = 3;
/** An editor that does not watch the disk has it looked at once typing has paused for this long. */
const PAUSE_MILLISECONDS = 1000;

function pathsOf(folders: readonly Pick<WorkspaceFolder, 'uri'>[]): string[] {
  return folders.flatMap(({ uri }) => fileOf(uri) ?? []);
}

class Server {
  private readonly connection: Connection;
  private readonly documents = new TextDocuments(TextDocument);
  private readonly workspace: Workspace;
  private readonly publisher: Publisher;
  private client: ClientCapabilities = {};
  private isWatching = false;
  /** The document that was last changed or asked about. */
  private latest: string | undefined;
  /** What the next round has to look at on the disk. */
  private readonly due = { files: false, listing: false };
  private round: NodeJS.Timeout | undefined;
  private pause: NodeJS.Timeout | undefined;

  constructor(connection: Connection, config: string | undefined) {
    this.connection = connection;
    this.workspace = new Workspace(config);
    this.publisher = new Publisher(connection, this.complain);
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onInitialized(() => this.subscribe());
    documents.onDidChangeContent(({ document }) => {
      this.latest = document.uri;
      this.publisher.repeat(document.uri);
      this.schedule();
    });
    documents.onDidClose(() => this.schedule());
    documents.onDidSave(() => this.lookAtDisk());
    connection.onDidChangeConfiguration(() => this.lookAtDisk());
    connection.onDidChangeWatchedFiles(({ changes }) => {
      const own = changes.filter(({ uri }) => !uri.includes('/.git/'));
      this.due.listing ||= own.some(({ type }) => type !== FileChangeType.Changed);
      if (own.length > 0) this.lookAtDisk();
    });
    connection.onCodeAction((params) =>
      this.about(params, (file) => {
        const list = (): ReturnType<Actions['list']> => new Actions(file, params, this.client).list();
        // Editors ask at each move of the cursor, so the disk is looked at only if there is something to offer.
        const actions = list();
        if (actions.length === 0 || !file.project.refresh()) return actions;
        this.schedule();
        return list();
      }),
    );
    connection.onHover((params) => this.about(params, (file) => hover(file, params.position)));
    connection.onDefinition((params) => this.about(params, (file) => definitionsAt(file, params.position)));
    connection.onReferences((params) =>
      this.about(params, (file) => referencesAt(file, params.position, params.context?.includeDeclaration)),
    );
    connection.onDocumentSymbol((params) => {
      const symbols = this.about(params, outline);
      const takesTree = this.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return takesTree || !symbols ? symbols : flattened(symbols, params.textDocument.uri);
    });
    documents.listen(connection);
    connection.listen();
  }

  private initialize({ capabilities, workspaceFolders, rootUri }: InitializeParams): InitializeResult {
    this.client = capabilities ?? {};
    this.workspace.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    return {
      serverInfo: { name: 'bracelint', version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: ACTION_KINDS },
        hoverProvider: true,
        definitionProvider: true,
        referencesProvider: true,
        documentSymbolProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  }

  private subscribe(): void {
    const { connection, workspace, client } = this;
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
        .then(() => {
          this.isWatching = true;
        }, this.complain);
    }
    connection.onNotification('workspace/didChangeWorkspaceFolders', ({ event: { added, removed } }) => {
      const gone = pathsOf(removed);
      workspace.folders = [...workspace.folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
      this.schedule();
    });
  }

  private openFiles(): OpenFile[] {
    const { due, workspace, latest } = this;
    if (due.files) workspace.refresh(due.listing);
    due.files = due.listing = false;
    return workspace.update(this.documents.all().sort((a, b) => Number(a.uri === latest) - Number(b.uri === latest)));
  }

  /** Answers a request about an open document, as it is now. The library turns a throw into an error response. */
  private about<T>(params: { textDocument: TextDocumentIdentifier }, answer: (file: OpenFile) => T): T | undefined {
    const { uri } = params.textDocument;
    this.latest = uri;
    const file = this.openFiles().find(({ document }) => document.uri === uri);
    return file && answer(file);
  }

  private lookAtDisk(): void {
    this.due.files = true;
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.round);
    clearTimeout(this.pause);
    this.round = setTimeout(() => this.publish(), GATHERING_MILLISECONDS);
    if (this.isWatching || this.due.files) return;
    this.pause = setTimeout(() => this.lookAtDisk(), PAUSE_MILLISECONDS);
  }

  private publish(): void {
    try {
      this.publisher.publish(this.openFiles());
    } catch (error) {
      this.complain(error);
    }
  }

  private readonly complain = (error: unknown): void => {
    this.connection.console.error(`Internal error: ${(error as Error).stack ?? causeOf(error)}`);
  };
}

/** Serves on standard input and output until the editor ends it. A `config` is used for every file. */
export function serve(config: string | undefined): void {
  new Server(createConnection(process.stdin, process.stdout), config).listen();
}
