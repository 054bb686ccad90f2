import { cached, groupBy } from '../collections.js';
import type { Dialect, Doc } from '../dialects/dialect.js';
import { Document, type Origin, type Splice } from '../syntax/document.js';
import type { ParseError } from '../syntax/faults.js';
import { Lines } from '../syntax/lines.js';
import type { parse } from '../syntax/parse.js';
import type { Range } from '../syntax/spans.js';
import type { Candidate } from './candidate.js';
import type { EmbeddedText } from './embedded-text.js';
import { type Identity, identify, nameOf } from './identify.js';
import { isFaultyAnyway, markersIn } from './markers.js';
import { embeddedPath } from './paths.js';

/** One version of a container. */
export interface ContainerText {
  text: string;
  lines: Lines;
}

/** What stays true of a document while its container is edited. */
export interface EmbeddedInfo extends Partial<Identity>, Pick<Candidate, 'destination' | 'isPart' | 'isExample'> {
  path: string;
  /** The text of a frame: the config that a program writes around some snippets, as far as it is known. */
  frame?: string;
}

/** A document inside a container. One without a dialect is read only if another includes it. */
export class Embedded implements Origin {
  readonly info: EmbeddedInfo;
  readonly embeddedText: EmbeddedText;
  readonly container: ContainerText;

  constructor(info: EmbeddedInfo, embeddedText: EmbeddedText, container: ContainerText) {
    this.info = info;
    this.embeddedText = embeddedText;
    this.container = container;
  }

  get text(): string {
    return this.info.frame ?? this.embeddedText.text;
  }

  /** Whether a syntax error is surely the document's own, and not due to a wrong guess or to what is out of sight. */
  isAtFault(error: ParseError): boolean {
    return this.info.isNamed === true && !this.info.isPart && isFaultyAnyway(this.text, error);
  }

  /** Throws `ParseError` or `LimitError`. */
  read(dialect: Dialect, reader?: typeof parse): Doc {
    return new Document(this.info.path, this.text, dialect, markersIn, reader, this);
  }

  rangeOf(range: Range): Range {
    return this.embeddedText.rangeOf(this.info.frame ? { start: 0, end: 0 } : range);
  }

  lineInContainer(line: number): number {
    return this.container.lines.lineOf(this.embeddedText.startOf(new Lines(this.text).startOf(line)));
  }

  refusal(edits: readonly Splice[]): string | undefined {
    return this.info.frame ? 'The block around the snippet is not in this file.' : this.embeddedText.refusal(edits);
  }

  /** The same document in another version of the container, in which it starts `shift` further on. */
  in(container: ContainerText, shift: number): Embedded | undefined {
    const embeddedText = this.embeddedText.style.reread(container.text, shift);
    return embeddedText && new Embedded(this.info, embeddedText, container);
  }
}

/** Includes each snippet in the blocks that it is within. Each of those also has contents that are not known. */
function frameFor(snippets: EmbeddedInfo[], depth = 0): string {
  return [...groupBy(snippets, ({ within }) => within?.[depth])]
    .map(([head, own]) =>
      head === undefined
        ? own.map(({ path }) => `include "${path.slice(path.lastIndexOf('/') + 1)}";`).join(' ')
        : `${head} { include \${REST}; ${frameFor(own, depth + 1)} }`,
    )
    .join(' ');
}

/** The documents among a container's candidates. Those of one folder are in one directory, as far as their names allow. */
export function documentsAmong(path: string, candidates: Candidate[], container: () => ContainerText): Embedded[] {
  const documents: Embedded[] = [];
  let directories = 0;
  for (const folder of groupBy(candidates, (candidate) => candidate.folder).values()) {
    const identities = folder.map(identify);
    if (!identities.some(Boolean)) continue;
    // The branches of a template may each have a key of the same name.
    const counts = new Map<string, number>();
    const numbers = new Map<number, number>();
    const own = folder.map((candidate, index) => {
      const { embeddedText, destination, isPart, isExample } = candidate;
      const name = nameOf(candidate) + (isPart || isExample ? '.part' : '');
      const count = counts.get(name) ?? 0;
      counts.set(name, count + 1);
      const directory = cached(numbers, count, () => directories++);
      const facts = { ...identities[index], destination, isPart, isExample, path: embeddedPath(path, directory, name) };
      return { directory, key: candidate.keys[0] ?? '', document: new Embedded(facts, embeddedText, container()) };
    });
    // An ingress may have the same snippet for each of two controllers, whose annotations have different prefixes.
    const snippets = own.filter(({ document }) => document.info.within);
    const byController = groupBy(snippets, ({ directory, key }) => `${directory} ${key.replace(/[^/]*$/, '')}`);
    for (const [index, all] of [...byController.values()].entries()) {
      const [{ directory, document }] = all;
      const frame = frameFor(all.map((one) => one.document.info));
      const facts = { path: embeddedPath(path, directory, `.frame${index}`), dialect: document.info.dialect, frame };
      documents.push(new Embedded(facts, document.embeddedText, container()));
    }
    for (const { document } of own) documents.push(document);
  }
  return documents;
}
