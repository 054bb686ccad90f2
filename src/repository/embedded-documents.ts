import { documentsIn, isYaml } from '../embedded/containers.js';
import type { Embedded } from '../embedded/embedded.js';
import { mayEmbed } from '../embedded/yaml.js';
import { Document } from '../syntax/document.js';
import type { Files } from './files.js';

/** One container's documents, by their paths. */
export type Documents = ReadonlyMap<string, Embedded>;

/** The documents of some containers. */
export type EmbeddedByContainer = ReadonlyMap<string, Documents>;

export const NO_DOCUMENTS: Documents = new Map();

export function byPath(documents: Embedded[]): Documents {
  return documents.length > 0 ? new Map(documents.map((one) => [one.info.path, one])) : NO_DOCUMENTS;
}

export function findDocuments(files: Files, path: string): Documents {
  if (!files.isFile(path)) return NO_DOCUMENTS;
  const peek = isYaml(path) ? files.tree.source.peek?.(path) : undefined;
  if (peek !== undefined && !mayEmbed(peek)) return NO_DOCUMENTS;
  return byPath(
    documentsIn({
      path,
      dialect: files.declared(path),
      isSelected: () => files.settings.selects?.(path) === true,
      text: () => files.text(path),
      tree: (dialect) => [files.document(path, dialect)].find((doc) => doc instanceof Document),
    }),
  );
}
