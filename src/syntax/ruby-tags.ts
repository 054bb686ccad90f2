import type { TagRole } from './tags.js';

const TOKEN = /"(?:[^"\\]|\\[\s\S]){0,4000}"|'(?:[^'\\]|\\[\s\S]){0,4000}'|#.*|[.:@$]?\w+[?!]?:?|[\r\n]|\S/g;
/** These open a structure only at the start of a statement. Elsewhere they are modifiers. */
const LEADING = new Set(['if', 'unless', 'while', 'until', 'for', 'case', 'begin', 'def', 'class', 'module']);
const LOOPS = new Set(['while', 'until', 'for']);
const BRANCHES = new Set(['else', 'elsif', 'when', 'rescue', 'ensure']);

/** What a piece of Ruby or Puppet code does to the control structures that reach outside its marker. */
export function rubyRoles(code: string): TagRole[] {
  const tokens = code.match(TOKEN) ?? [];
  const outer: TagRole[] = [];
  let opened = 0;
  let leading = '';
  let closedByBrace = false;
  tokens.forEach((token, index) => {
    const first = index === 0 || /^[\r\n;=({|]$|^(?:then|else|do)$/.test(tokens[index - 1]);
    if (/^[\r\n;]$/.test(token)) leading = '';
    if (token === 'end' || token === '}') {
      if (opened > 0) opened--;
      else {
        outer.push('close');
        closedByBrace = token === '}';
      }
    } else if (token === '{' && leading && opensPuppetBody(tokens, index)) leading = '';
    else if (token === '{' && closedByBrace && opened === 0 && outer.at(-1) === 'close') {
      outer[outer.length - 1] = 'else';
    } else if (token === '{' || (token === 'do' && !LOOPS.has(leading))) opened++;
    else if (LEADING.has(token) && first) {
      opened++;
      leading = token;
    } else if (BRANCHES.has(token) && first && opened === 0 && !closedByBrace) outer.push('else');
  });
  return [...outer, ...Array<TagRole>(opened).fill('open')];
}

/** In `if $a {` the brace belongs to the keyword. In Ruby's `if a.any? { |b| b }` it does not. */
function opensPuppetBody(tokens: string[], index: number): boolean {
  const before = tokens[index - 1];
  return tokens[index + 1] !== '|' && !before.startsWith('.') && !/^[=(,|>]$/.test(before);
}
