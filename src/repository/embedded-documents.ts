import type { Embedded } from '../embedded/embedded.js';
import { documentsIn, isYaml } from '../embedded/containers.js';
import { mayEmbed } from '../embedded/yaml.js';
import { Document } from '../syntax/document.js';
import type { Files } from './files.js';

/** One host's documents, by their paths. */
export type Documents = ReadonlyMap<string, Embedded>;

/** The documents of some hosts. */
export type Hosted = ReadonlyMap<string, Documents>;

export const NO_DOCUMENTS: Documents = new Map();

export function byPath(documents: Embedded[]): Documents {
  return documents.length > 0 ? new Map(documents.map((one) => [one.facts.path, one])) : NO_DOCUMENTS;
}

export function findDocuments(files: Files, path: string): Documents {
  if (!files.isFile(path)) return NO_DOCUMENTS;
  const glance = isYaml(path) ? files.tree.source.glance?.(path) : undefined;
  if (glance !== undefined && !mayEmbed(glance)) return NO_DOCUMENTS;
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
