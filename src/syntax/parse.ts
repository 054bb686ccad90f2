import type { Twin } from './branches.js';
import { isOutOfStack, LimitError, ParseError } from './faults.js';
import type { Grammar, Scanner } from './grammar.js';
import { type Marker, mask, type TemplateSyntax } from './markers.js';
import { Node } from './node.js';
import { Parser } from './parser.js';
import { TextScanner } from './scanner.js';
import type { Range, Spans } from './spans.js';
import type { Tags } from './tags.js';
import type { WordRanges } from './words.js';

/** All that parsing learns of a text. */
export interface Parsed {
  root: Node;
  wordRanges: WordRanges;
  comments: Spans;
  /** String contents, less the interpolations, which are the `holes`. */
  strings: Spans;
  holes: Range[];
  tags: Tags;
  markers: ReadonlyMap<number, Marker> | undefined;
  twins: ReadonlyMap<Node, Twin>;
  /** For each child of a statement, the object or list that it stands in. */
  holders: ReadonlyMap<Node, Node>;
}

function resultOf(root: Node, scanner: Scanner, parser?: Parser): Parsed {
  const { wordRanges, comments, strings, holes, tags, markers } = scanner;
  const twins = parser?.branches.twins ?? new Map();
  const holders = parser?.holders ?? new Map();
  return { root, wordRanges, comments, strings, holes, tags, markers, twins, holders };
}

/** Throws `ParseError` for a text that is not valid, and `LimitError` for one that is too much. */
export function parse(text: string, grammar: Grammar, template?: TemplateSyntax): Parsed {
  const scanner = new TextScanner(text, grammar, template && mask(text, template));
  const parser = new Parser(scanner);
  try {
    return resultOf(parser.parse(), scanner, parser);
  } catch (error) {
    if (isOutOfStack(error)) throw new LimitError('its strings are nested too deeply');
    if (!(error instanceof ParseError) || !grammar.fallback) throw error;
    try {
      return parse(text, grammar.fallback, template);
    } catch {
      throw error;
    }
  }
}

/** Finds comments and strings only, so unbalanced braces do not matter. The tree is empty. */
export function scan(text: string, grammar: Grammar, template?: TemplateSyntax): Parsed {
  const scanner = new TextScanner(text, { ...grammar, bracketsInWords: false }, template && mask(text, template));
  const context = { key: false, inList: false, plain: false };
  for (let at = scanner.skipGap(0, true); at < text.length; at = scanner.skipGap(at, true)) {
    at = /[{};]/.test(scanner.text[at]) && !scanner.lexemeAt(at) ? at + 1 : scanner.readWord(at, context);
  }
  return resultOf(new Node('root', 0, text.length, undefined), scanner);
}
