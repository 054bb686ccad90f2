import { CLOSE_BRACKET, COMMA, matchEnd, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN } from './chars.js';
import type { Scanner } from './grammar.js';
import { Class } from './lexicon.js';
import { Flag, Node } from './node.js';
import { opensValueBlock } from './values.js';

// The objects inside an expression, such as `merge(var.tags, { A = 1 })`, give its statement children. An object that
// is an element of a list is a headless block, as it is in a plain list; any other gives its entries.

const QUESTION_MARK = 63;

/** An open bracket of the expression. */
interface Level {
  /** It is a list of elements, and this stands for it. */
  list?: Node;
  /** What follows is a branch of a conditional. */
  chooses: boolean;
  /** The whole bracket lies in such a branch. */
  chosen: boolean;
}

/** Parses the object at an offset as a block. Undefined if it is not one after all. */
type ReadObject = (open: number) => Node | undefined;

/** Gives `statement` its children, and notes in `holders` the object or list that each stands in. */
export function adoptObjects(statement: Node, scanner: Scanner, read: ReadObject, holders: Map<Node, Node>): void {
  const { text, grammar } = scanner;
  const { assign } = grammar;
  if (!assign) return;
  const children: Node[] = [];
  const levels: Level[] = [{ chooses: false, chosen: false }];
  let level = levels[0];
  let previous = 0;
  let holeEnd = -1;

  function adopt(child: Node, holder: Node): void {
    child.parent = statement;
    if (level.chooses || level.chosen) child.flags |= Flag.Conditional;
    children.push(child);
    holders.set(child, holder);
  }

  /** Returns where the object ends. */
  function takeObject(open: number): number {
    const object = read(open);
    if (!object) return scanner.skipBrackets(open);
    const next = text.charCodeAt(scanner.peek(object.end));
    const standsAlone = (previous === OPEN_BRACKET || previous === COMMA) && (next === COMMA || next === CLOSE_BRACKET);
    if (level.list && standsAlone) {
      level.list.children.push(object);
      adopt(object, level.list);
    } else for (const entry of object.children) adopt(entry, object);
    return object.end;
  }

  for (let at = statement.start; at < statement.end; at = scanner.skipGap(at, true)) {
    const code = text.charCodeAt(at);
    const kind = scanner.classOf(code);
    if (kind === 0 && code !== QUESTION_MARK) {
      do at++;
      while (at < statement.end && scanner.classOf(text.charCodeAt(at)) === 0 && text.charCodeAt(at) !== QUESTION_MARK);
    } else if (kind & Class.Lexeme && scanner.lexemeAt(at)) {
      // `"${merge(…)}"` is the old way to write `merge(…)`.
      const hole = scanner.holes.at(-1);
      if (at > holeEnd && hole?.start === at + 1 && hole.end === scanner.end - 1) {
        holeEnd = hole.end;
        at = matchEnd(/[^{]*\{/y, text, at);
      } else at = scanner.end;
    } else if (at === holeEnd - 1 || kind & Class.Backslash) at += 2;
    else if (code === OPEN_BRACE && opensValueBlock(scanner, at, assign)) at = takeObject(at);
    else if (code === OPEN_BRACE || code === OPEN_BRACKET || code === OPEN_PAREN) {
      const list = code === OPEN_BRACKET && opensValueBlock(scanner, at, assign) ? listAt(at) : undefined;
      level = { list, chooses: false, chosen: level.chooses || level.chosen };
      levels.push(level);
      at++;
    } else {
      if (kind & Class.Bracket && levels.length > 1) {
        if (level.list) [level.list.close, level.list.end] = [at, at + 1];
        levels.pop();
        level = levels[levels.length - 1];
      } else if (code === COMMA) level.chooses = false;
      else if (code === QUESTION_MARK) level.chooses = true;
      at++;
    }
    previous = code;
  }
  if (children.length > 0) statement.children = children;
}

function listAt(open: number): Node {
  const list = new Node('block', open, open + 1, undefined);
  list.open = open;
  list.flags = Flag.List;
  list.children = [];
  return list;
}
