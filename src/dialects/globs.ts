import { escapeRegExp } from '../syntax/chars.js';

/** The regex source for a shell glob, as config programs expand them. Users' own globs go through micromatch. */
export function globSource(glob: string): string {
  return glob.replace(/\*\*\/|\*+|\?|\[[!^]?[^\]]+\]|\{[^{}]*,[^{}]*\}|[\s\S]/g, (token) => {
    if (token === '**/') return '(?:[^/]*/)*';
    if (token[0] === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.length === 1) return escapeRegExp(token);
    if (token[0] === '[') return token.replace(/^\[!/, '[^').replaceAll('\\', '\\\\');
    return `(?:${token.slice(1, -1).split(',').map(globSource).join('|')})`;
  });
}

/** Matches paths whose last segments fit one of the globs. */
export function pathEnding(globs: string[]): RegExp {
  return new RegExp(`(?:^|/)(?:${globs.map(globSource).join('|') || '(?!)'})$`);
}
