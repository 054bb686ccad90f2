import { generic } from '../dialects/generic.js';
import { builtInDialects } from '../dialects/registry.js';
import { compileSelector } from '../select/compile.js';
import { Matcher } from '../select/match.js';
import { PatternError } from '../select/selector.js';
import { Truth } from '../select/truth.js';
import { Document } from '../syntax/document.js';
import { Node } from '../syntax/node.js';
import { scan } from '../syntax/parse.js';
import { Place } from '../syntax/place.js';
import { originOf, readingOf } from './origins.js';
import type { Block, Content, Root, Statement } from './tree.js';

/**
 * The nodes below `tree` that a selector matches, in source order. A match that rests on an unknown value is left out.
 * Throws an error that shows the fault if the selector is not valid.
 */
export function select(tree: Root | Block | Statement, selector: string): (Block | Statement)[] {
  const source = readingOf(tree)?.doc ?? originOf(tree, undefined)?.doc;
  const dialect = source?.dialect ?? builtInDialects.get('dialect' in tree ? tree.dialect : '') ?? generic;
  // The tree may have been edited, so it is matched as it is now, in an otherwise empty document.
  const doc = new Document('', '', dialect, () => source?.template, scan);
  const made = new Map<Node, Block | Statement>();
  const convert = (children: Content[], parent: Node): Node[] =>
    children.flatMap((child) => {
      if (!('name' in child)) return [];
      const node = new Node(child.type, 0, 0, parent);
      const origin = originOf(child, source)?.node;
      node.words = [child.name, ...child.args];
      node.flags = origin?.flags ?? 0;
      node.computed = origin?.words.join('\0') === node.words.join('\0') ? origin.computed : 0;
      node.children = convert(child.children ?? [], node);
      made.set(node, child);
      return node;
    });
  doc.root.children = convert(tree.children ?? [], doc.root);
  const matcher = matcherFor(selector);
  const found: (Block | Statement)[] = [];
  Place.root(doc).walk((place) => {
    if (matcher.at(place).truth === Truth.Yes) found.push(made.get(place.node) as Block | Statement);
  });
  return found;
}

function matcherFor(selector: string): Matcher {
  try {
    return new Matcher(compileSelector(selector));
  } catch (error) {
    throw error instanceof PatternError ? new SyntaxError(error.describe()) : error;
  }
}
