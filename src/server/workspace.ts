import fs from 'node:fs';
import nodePath from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { cached } from '../collections.js';
import { type Location, locate, realLocation, relativePath } from '../files/locate.js';
import { isOutside } from '../repository/file-tree.js';
import { Project } from './project.js';

/** An open document, and where it belongs. */
export interface OpenFile {
  document: TextDocument;
  project: Project;
  /** The path that holds its bytes, from the project's root. */
  path: string;
}

interface Located {
  document: TextDocument;
  /** Its path as the editor writes it, and with links resolved as far as they stay in its repository. */
  written: string;
  absolute: string;
  location: Location;
}

/** Undefined for a document that is no file, such as an unnamed buffer or a side of a diff. */
export function fileOf(uri: string): string | undefined {
  try {
    const file = fileURLToPath(uri);
    return file.includes('\0') ? undefined : file;
  } catch {
    return undefined;
  }
}

function real(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return realLocation(file);
  }
}

function holds(directory: string, file: string): boolean {
  return !isOutside(relativePath(directory, file));
}

/** Sorts the open documents into projects. Each is checked as the command would check it from its directory. */
export class Workspace {
  /** The editor's folders. Where there is neither a repository nor a config, they are the roots. */
  folders: string[] = [];
  private readonly config: string | undefined;
  private projects = new Map<string, Project>();
  private texts = new Map<string, string>();

  /** A `config` is used for every file. */
  constructor(config: string | undefined) {
    this.config = config;
  }

  /** Brings the projects up to date. Where two documents are one file, the later one counts. */
  update(documents: readonly TextDocument[]): OpenFile[] {
    const located = documents.flatMap((document) => this.located(document) ?? []);
    this.texts = new Map(located.map(({ written, document }) => [real(written), document.getText()]));
    const projects = new Map<string, Project>();
    const files = located.map(({ document, written, absolute, location }): OpenFile => {
      const key = JSON.stringify(location);
      const create = (): Project => new Project(location, (file) => this.texts.get(real(file)));
      const project = cached(projects, key, () => this.projects.get(key) ?? create());
      const path = relativePath(location.root, absolute);
      const tail = nodePath.sep + nodePath.normalize(path);
      if (written !== absolute && written.endsWith(tail)) {
        const shown = written.slice(0, -tail.length);
        if (real(shown) === location.root) project.shownRoot = shown;
      }
      return { document, project, path };
    });
    this.projects = projects;
    // A file under one config may use a name in a file under another.
    for (const project of projects.values()) {
      const inside = located.filter(({ location }) => location.root === project.root);
      project.update(new Map(inside.map(({ absolute, document }) => [relativePath(project.root, absolute), document])));
    }
    return files.filter(({ document, project, path }) => project.documentAt(path)?.getText() === document.getText());
  }

  refresh(mustRelist: boolean): void {
    for (const project of this.projects.values()) project.refresh(mustRelist);
  }

  private located(document: TextDocument): Located | undefined {
    const written = fileOf(document.uri);
    if (written === undefined) return undefined;
    const named = realLocation(written);
    const found = locate(nodePath.dirname(named));
    const folder = found.inGit || found.config ? undefined : this.folders.map(real).find((top) => holds(top, named));
    const location = { ...found, root: folder ?? found.root, config: this.config ?? found.config };
    const target = real(named);
    const absolute = holds(location.root, target) ? target : named;
    return absolute === location.root ? undefined : { document, written, absolute, location };
  }
}
