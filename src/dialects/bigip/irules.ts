import type { DocPlace } from '../dialect.js';

// The objects that an iRule names.

/** A kind of undefined stands for any. */
export type Use = (kind: string | undefined, name: string, offset: number) => void;

/** A name, then the `$` or `[` that shows that it is only part of one. */
const NAME = String.raw`["{]?([\w/][\w./:%-]*)?([$[])?`;
const COMMAND = String.raw`(?:^|[[{;])[ \t]*`;

/** What stands before a name, by its kind. */
const BEFORE: Record<string, string> = {
  pool: String.raw`${COMMAND}(?:use |LB::\w+ )?pool|[ \t]-pool|\[(?:active_)?(?:members|nodes)(?: -list)?`,
  node: String.raw`${COMMAND}(?:use |LB::\w+ )?node`,
  'SNAT pool': `${COMMAND}(?:use )?snatpool`,
  'virtual server': String.raw`${COMMAND}(?:use |LB::reselect )?virtual|\[connect(?:[ \t]+-\w+[ \t]+\S+){0,8}`,
  profile: '::profile',
  iFile: String.raw`\bifile[ \t]+(?:get|attributes|size|last_updated_by|last_update_time|revision|checksum)`,
  'log publisher': String.raw`[ \t]-publisher`,
  VLAN: `${COMMAND}(?:next|last)hop`,
  iRule: `${COMMAND}use rule`,
};

const CLASS_COMMAND =
  /\b(?:class[ \t]+(\w+)|matchclass|findclass)((?:\[(?:[^[\]\r\n]|\[[^[\]\r\n]*\])*\]|[^[\]\r\n;])*)/dg;
const CLASS_ARGUMENT = /(?:\[(?:[^[\]]|\[[^[\]]*\])*\]|"[^"]*"|\$\{[^{}]*\}|[^\s[\]"}])+|\}/g;
const CALL = /\bcall[ \t]+([\w./-]+)::/dg;
const GLOBAL = /\$\{?::([\w./-]+)/dg;
/** What `set` stores or `return` gives may be used as any kind of name later. */
const STORED = new RegExp(String.raw`${COMMAND}(?:set[ \t]+\S+|return)[ \t]+["{]?(\w[\w./:%-]*)(?![\w./:%$[-])`, 'dgm');
const ASSIGNMENT = /\b(?:set|append)[ \t]+([\w:]+)[ \t]+([^\r\n;}]{0,300})/g;
const PLAIN_VALUE = /^(?:"?[\w./:%-]*"?|\[LB::server pool\])\s*$/;
const PATH = /(?<![\w/.:\]}-])(\/[\w.-]+(?:\/[\w.%-]+)+)/dg;

let commands: [string, RegExp][] | undefined;

function startOf({ indices }: RegExpExecArray, group = 1): number {
  return indices?.[group]?.[0] ?? 0;
}

/** The argument that is the data group. */
function classArgument(command: string | undefined, text: string): RegExpExecArray[] {
  const all = [...text.matchAll(CLASS_ARGUMENT)];
  const end = all.findIndex(([word]) => word === '}');
  const args = all.slice(0, end < 0 ? undefined : end).filter(([word]) => !word.startsWith('-'));
  // The older commands take it on either side of the operator.
  if (!command) return args;
  return /^(?:match|lookup|element)$/.test(command) ? args.slice(-1) : args.slice(0, 1);
}

/** Whether each value that the code gives a variable is a plain name, which counts as a use, or the current pool. */
function plainVariables(code: string): Map<string, boolean> {
  const plain = new Map<string, boolean>();
  for (const [, name, value] of code.matchAll(ASSIGNMENT))
    plain.set(name, plain.get(name) !== false && PLAIN_VALUE.test(value));
  return plain;
}

function scan(code: string, reference: Use, builds: (kind: string) => void): void {
  const told = new Set<number>();
  const tell: Use = (kind, name, offset) => {
    if (!told.has(offset)) reference(kind, name, offset);
    told.add(offset);
  };
  let variables: Map<string, boolean> | undefined;
  const isBuilt = (text: string): boolean => {
    variables ??= plainVariables(code);
    const variable = /^"?\$\{?([\w:]+)\}?"?(?:[\s;\]}]|$)/.exec(text)?.[1];
    return variable ? !variables.get(variable) : !text.startsWith('[LB::server pool]');
  };
  commands ??= Object.entries(BEFORE).map(([kind, before]) => [kind, new RegExp(`(?:${before})[ \\t]+${NAME}`, 'dgm')]);
  for (const [kind, pattern] of commands) {
    for (const found of code.matchAll(pattern)) {
      // `node` takes an address, whether or not there is such an object.
      if (found[2] && kind !== 'node') {
        const from = startOf(found, 2);
        if (found[1] || isBuilt(code.slice(from, from + 200))) builds(kind);
      } else if (found[1]) tell(kind, found[1], startOf(found));
    }
  }
  for (const found of code.matchAll(CLASS_COMMAND)) {
    for (const argument of classArgument(found[1], found[2])) {
      const name = /^(["{]?)([\w/][\w./-]*)"?$/.exec(argument[0]);
      if (name) tell('data group', name[2], startOf(found, 2) + argument.index + name[1].length);
      else if (found[1] && /[$[]/.test(argument[0]) && isBuilt(argument[0])) builds('data group');
    }
  }
  for (const found of code.matchAll(CALL)) tell('iRule', found[1], startOf(found));
  for (const found of code.matchAll(GLOBAL)) tell('data group', found[1], startOf(found));
  for (const pattern of [STORED, PATH])
    for (const found of code.matchAll(pattern)) tell(undefined, found[1], startOf(found));
}

export function tclUses({ node, doc }: DocPlace, reference: Use, builds: (kind: string) => void): void {
  for (const raw of node.children) {
    if (raw.type !== 'raw') continue;
    const code = doc
      .view('code')
      .slice(raw.start, raw.end)
      .replace(/\\(?:\r\n?|\n)/g, (splice) => ' '.repeat(splice.length))
      // What is logged is prose.
      .replace(/^[ \t]*log[ \t][^"\r\n;]{0,100}"[^"[\r\n]*"/gm, (line) => ' '.repeat(line.length));
    scan(code, (kind, name, offset) => reference(kind, name, raw.start + offset), builds);
  }
}
