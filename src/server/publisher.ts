import { type Connection, type Diagnostic, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { groupBy } from '../collections.js';
import { baselineCounts } from '../report/text.js';
import { summarize } from '../run/result.js';
import { configDiagnostic, diagnose } from './diagnostics.js';
import type { Project } from './project.js';
import type { OpenFile } from './workspace.js';

/** Sends the diagnostics that the editor does not have yet, and clears those of documents that have no more. */
export class Publisher {
  private readonly connection: Connection;
  private readonly complain: (error: unknown) => void;
  private readonly counts = new WeakMap<Project, string | undefined>();
  private sent = new Map<string, string>();

  constructor(connection: Connection, complain: (error: unknown) => void) {
    this.connection = connection;
    this.complain = complain;
  }

  /** The next round tells the editor about this document, whether or not anything is new. */
  repeat(uri: string): void {
    this.sent.set(uri, '');
  }

  publish(files: readonly OpenFile[]): void {
    const all = new Map<string, Diagnostic[]>();
    const projects = groupBy(files, ({ project }) => project);
    for (const [project, own] of projects) for (const [uri, found] of this.diagnosed(project, own)) all.set(uri, found);
    const faults = new Map([...projects.keys()].map(configDiagnostic).filter((fault) => fault !== undefined));
    for (const [uri, fault] of faults) {
      // Many editors show diagnostics only in open files, and the others must not pass for clean.
      if (!all.has(uri) && !this.sent.has(uri)) this.warn(`bracelint's config is broken: ${fault.message}`);
      all.set(uri, [fault, ...(all.get(uri) ?? [])]);
    }
    const versions = new Map(files.map(({ document }) => [document.uri, document.version]));
    const earlier = this.sent;
    this.sent = new Map();
    for (const uri of new Set([...all.keys(), ...earlier.keys()])) {
      const params = { uri, version: versions.get(uri), diagnostics: all.get(uri) ?? [] };
      const text = JSON.stringify(params);
      if (all.has(uri)) this.sent.set(uri, text);
      if (text !== earlier.get(uri)) void this.connection.sendDiagnostics(params);
    }
  }

  private diagnosed(project: Project, files: OpenFile[]): Map<string, Diagnostic[]> {
    try {
      const result = project.check(files.map(({ path }) => path));
      const [counts] = baselineCounts(summarize(result));
      if (counts && counts !== this.counts.get(project))
        this.connection.console.info(`In the open files of ${project.root}: ${counts}`);
      this.counts.set(project, counts);
      return diagnose(project, files, result);
    } catch (error) {
      this.complain(error);
      return new Map();
    }
  }

  private warn(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }
}
