import { cached } from '../../collections.js';
import { endsLine, opensLine, skipSpace, skipSpaceBack } from '../../syntax/chars.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { BuiltIn, Doc, DocPlace, Reporter } from '../dialect.js';
import { isLegacy } from './module.js';
import { isLoaded, roleOf } from './roles.js';

// What HCL itself refuses, and the parser lets pass because HCL 1 took it.

/** Vault, Consul and old Nomad jobs are HCL 1. */
function isStrict(doc: Doc): boolean {
  const { path } = doc;
  if (doc.template) return false;
  return isLoaded(path) ? !isLegacy(doc) : /\.(?:tftest|tofutest|pkr)\.hcl$|(?:^|\/)terragrunt\.hcl$/.test(path);
}

/** A block's body, as against an object or a list, where commas and colons are at home. */
function isBody(node: Node): boolean {
  return node.type === 'root' || (node.type === 'block' && !node.has(Flag.Assigned) && node.name !== '');
}

/** Whether a second `name =` stands in a value, outside its brackets. */
function runsOn(doc: Doc, node: Node): boolean {
  if (!node.computed || !node.has(Flag.Assigned) || !node.words.at(-1)?.includes('=')) return false;
  let depth = 0;
  let inValue = false;
  for (const [token] of doc
    .view('bare')
    .slice(node.start, node.end)
    .matchAll(/[()[\]{}:]|[=!<>]=|=>?/g)) {
    if (token === '=' || token === ':') {
      if (depth === 0 && inValue && token === '=') return true;
      inValue ||= depth === 0;
    } else if (token.length === 1) depth += '([{'.includes(token) ? 1 : -1;
  }
  return false;
}

function hasStrayComma(doc: Doc, node: Node): boolean {
  if (node.type !== 'block') return false;
  const code = doc.view('code');
  const isComma = (at: number): boolean => code[skipSpace(code, at)] === ',';
  return (
    isComma(node.open + 1) ||
    node.children.some(({ end, hasWords }) => hasWords && isComma(end) && isComma(skipSpace(code, end) + 1))
  );
}

function layoutFault(doc: Doc, node: Node, body: Node): string | undefined {
  const code = doc.view('code');
  const { lines } = doc;
  const isAssigned = node.has(Flag.Assigned);
  if (code[skipSpace(code, node.end)] === ',') return 'is followed by a comma';
  if (isAssigned && code[node.start] === '"') return 'has its name in quotes';
  if (isAssigned && /^[\w-]+\s*:/.test(code.slice(node.start, node.start + 200))) return 'has a `:` for its `=`';
  if (!isAssigned && node.type === 'block' && opensLine(code, node.open) && node.open > node.start)
    return 'has its `{` on a later line';
  // A block may be written on one line if it holds one argument and nothing else.
  const isAlone =
    body.parent && skipSpaceBack(code, node.start) === body.open + 1 && skipSpace(code, node.end) === body.close;
  const hugs =
    isAlone &&
    lines.lineOf(body.open) === lines.lineOf(node.start) &&
    lines.lineOf(node.end) === lines.lineOf(body.close);
  if (hugs && isAssigned) return undefined;
  if (!opensLine(code, node.start) && !doc.parsed.comments.around(skipSpaceBack(doc.text, node.start) - 1))
    return 'does not start a line';
  return !endsLine(code, node.end) && skipSpace(code, node.end) === body.close
    ? 'shares its last line with the `}`'
    : undefined;
}

function layout(root: DocPlace, report: Reporter): void {
  const { doc } = root;
  if (doc.template || (roleOf(doc.path) === 'other' && !isStrict(doc))) return;
  root.walk((place) => {
    const { node, up } = place;
    const inBody = up !== undefined && isBody(up.node) && (!up.up || isBody(up.up.node));
    const fault = runsOn(doc, node)
      ? 'has another argument on its line'
      : inBody
        ? layoutFault(doc, node, up.node)
        : undefined;
    if (fault) report(place, { name: node.name, fault }, isStrict(doc));
    if (hasStrayComma(doc, node))
      report(place, { name: node.name, fault: 'has a comma that follows no entry' }, isStrict(doc));
  });
}

/** Calls `each` with every argument or key whose name its block or object has already. */
function eachRepeat(root: DocPlace, each: (place: DocPlace, first: DocPlace, holder: Node) => void): void {
  const { doc } = root;
  const seen = new Map<Node, Map<string, DocPlace>>();
  root.walk((place) => {
    const { node } = place;
    const holder = node.has(Flag.Assigned) ? doc.holderOf(node) : undefined;
    if (!holder) return;
    const names = cached(seen, holder, () => new Map<string, DocPlace>());
    const first = names.get(node.name);
    if (!first || doc.parsed.tags.separates(first.node.start, node.start)) names.set(node.name, place);
    else each(place, first, holder);
  });
}

function repeatedArguments(root: DocPlace, report: Reporter): void {
  const { doc } = root;
  // In an object the last one wins, so the program says nothing.
  eachRepeat(root, (place, first, holder) =>
    report(place, { name: place.node.name, first }, isBody(holder) && (isStrict(doc) || doc.path.endsWith('.tfvars'))),
  );
}

function repeatedKeys(root: DocPlace, report: Reporter): void {
  eachRepeat(root, (place, first, holder) => {
    // `(a)` is the value of a name, and `a` the name.
    const isComputed = ({ doc, node }: DocPlace): boolean => doc.text[node.start] === '(';
    if (!isBody(holder) && isComputed(place) === isComputed(first))
      report(place, { name: place.node.name, first }, !root.doc.template);
  });
}

export const fileChecks: Record<string, BuiltIn> = {
  'hcl-layout': { config: layout },
  'hcl-argument-once': { config: repeatedArguments },
  'hcl-key-once': { config: repeatedKeys },
};
