import { posix } from 'node:path';
import type { RepositoryFiles } from '../contract/scope.js';
import { directoryOf, joined, pathBetween } from './roles.js';

// Works out the paths in a Terragrunt file, as far as they do not depend on the run. The repository's root is `/`.

export interface Setting {
  files: RepositoryFiles;
  /** The directory of the unit that is run, and of the file that holds the expression. */
  unit: string;
  here: string;
  /** What a reference such as `local.base` may come to. */
  valuesOf(reference: string): string[];
}

const UNKNOWN = '\0';
const MOST = 8;

/** The offset after the string, or the pair of brackets, that opens at `start`. */
function skip(text: string, start: number): number {
  const open = [text[start]];
  let at = start + 1;
  for (; at < text.length && open.length > 0; at++) {
    const char = text[at];
    if (open.at(-1) === '"') {
      if (char === '\\') at++;
      else if (char === '"') open.pop();
      else if (char === '{' && text[at - 1] === '$') open.push(char);
    } else if ('"([{'.includes(char)) open.push(char);
    else if (')]}'.includes(char)) open.pop();
  }
  return at;
}

/** Parts an expression at those of the characters that no string or bracket holds. */
function parts(text: string, separators: string): string[] {
  const found: string[] = [];
  let from = 0;
  for (let at = 0; at < text.length; at = '"([{'.includes(text[at]) ? skip(text, at) : at + 1) {
    if (!separators.includes(text[at])) continue;
    found.push(text.slice(from, at));
    from = at + 1;
  }
  return [...found, text.slice(from)];
}

function template(text: string, setting: Setting): string[] {
  let values = [''];
  for (let at = 0; at < text.length; ) {
    const hole = text.indexOf('${', at);
    const end = hole < 0 ? text.length : skip(text, hole + 1);
    const literal = text.slice(at, hole < 0 ? end : hole);
    const filled = hole < 0 ? [''] : evaluate(text.slice(hole + 2, end - 1), setting);
    values = values.flatMap((value) => filled.map((more) => value + literal + more)).slice(0, MOST);
    at = end;
  }
  return values;
}

function findInParents(name: string, { files, unit }: Setting): string {
  for (let directory = unit; directory !== ''; ) {
    directory = directoryOf(directory);
    const path = joined(directory, name);
    if (files.filesIn(directoryOf(path)).includes(path) || files.filesIn(path).length > 0) return `/${path}`;
  }
  return UNKNOWN;
}

function call(name: string, argument: string, setting: Setting): string[] {
  const { unit, here } = setting;
  const each = (change: (value: string) => string): string[] =>
    evaluate(argument, setting).map((value) => (value.includes(UNKNOWN) ? UNKNOWN : change(value)));
  if (name === 'find_in_parent_folders')
    return argument.trim() ? each((file) => findInParents(file, setting)) : [findInParents('terragrunt.hcl', setting)];
  if (name === 'dirname' || name === 'basename') return each((path) => posix[name](path));
  const directories = new Map([
    ['get_terragrunt_dir', `/${unit}`],
    ['get_original_terragrunt_dir', `/${unit}`],
    ['get_parent_terragrunt_dir', `/${here}`],
    ['get_repo_root', '/'],
    ['get_path_to_repo_root', pathBetween(unit, '')],
    ['get_path_from_repo_root', unit],
    ['path_relative_from_include', pathBetween(unit, here)],
    ['path_relative_to_include', pathBetween(here, unit)],
  ]);
  return [directories.get(name) ?? UNKNOWN];
}

/** What an expression may come to: each branch of a conditional counts. */
export function evaluate(expression: string, setting: Setting): string[] {
  const text = expression.trim();
  if (text.length > 2000) return [UNKNOWN];
  const branches = parts(text, '?:');
  if (branches.length > 2) return branches.slice(1, MOST).flatMap((branch) => evaluate(branch, setting));
  const open = text.search(/["(]/);
  if (open < 0) return [...setting.valuesOf(text), UNKNOWN];
  if (skip(text, open) < text.length) return [UNKNOWN];
  const inside = text.slice(open + 1, -1);
  if (text[0] === '"') return template(inside, setting);
  return open === 0 ? evaluate(inside, setting) : call(text.slice(0, open), parts(inside, ',')[0], setting);
}

/** The paths in the repository that an expression may name. A URL names none. */
export function locate(expression: string, setting: Setting): string[] {
  const paths = evaluate(expression, setting).map((value) => value.replace(/\?.*/s, ''));
  const local = paths.filter((path) => !/[\0:@]/.test(path) && !/^\w[\w-]*\.\w+\//.test(path));
  const found = local.map((path) => (path.startsWith('/') ? joined('', `.${path}`) : joined(setting.unit, path)));
  return [...new Set(found)].filter((path) => !path.startsWith('..'));
}
