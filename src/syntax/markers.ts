import { MASK, matchEnd } from './chars.js';
import { ParseError } from './faults.js';
import { rubyRoles } from './ruby-tags.js';
import { type TagRole, Tags } from './tags.js';

export interface Marker {
  kind: keyof typeof MASK;
  end: number;
  roles?: readonly TagRole[];
  /** A tag that opens a control structure, or stands alone. */
  opens?: boolean;
  /** A tag that expands to config, such as an include. */
  supplies?: boolean;
  /** Markers are plain text from here to the next match of this global pattern. */
  literalUntil?: RegExp;
}

export interface TemplateSyntax {
  /** Global. Finds where a marker may start. */
  start: RegExp;
  /** Finds a marker in a word. */
  inWord: RegExp;
  read(text: string, start: number): Marker | undefined;
}

/** A template with each marker overwritten by a mask character, so that no host token can see inside it. */
export interface Masked {
  text: string;
  markers: Map<number, Marker>;
  tags: Tags;
}

function unclosedMarker(start: number): ParseError {
  return new ParseError('This template marker is never closed.', start, start + 2);
}

function endOf(text: string, start: number, close: string): number {
  const at = text.indexOf(close, start + 2);
  if (at < 0) throw unclosedMarker(start);
  return at + close.length;
}

const QUOTED = /"(?:[^"\\]|\\[\s\S]){0,4000}"|'(?:[^'\\]|\\[\s\S]){0,4000}'|`[^`]{0,4000}`/y;

/** The end of a marker whose code may hold the closing delimiter in a string or a nested literal. */
function endOfCode(text: string, start: number, close: string): number {
  for (let at = start + 2, depth = 0; at < text.length; at++) {
    if (depth === 0 && text.startsWith(close, at)) return at + close.length;
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && depth > 0) depth--;
    else if ('"\'`'.includes(text[at])) at = Math.max(at, matchEnd(QUOTED, text, at) - 1);
  }
  throw unclosedMarker(start);
}

function tag(end: number, role?: TagRole): Marker {
  return { kind: 'tag', end, roles: role ? [role] : [] };
}

function keywordOf(code: string): string {
  return /^[-+~\s]*(\w*)/.exec(code)?.[1] ?? '';
}

const JINJA_OPENERS = /^(?:if|for|macro|call|filter|block|with|raw|trans|autoescape|switch)$/;

export const jinja: TemplateSyntax = {
  start: /\{[{%#]/g,
  inWord: /\{[{%]/,
  read(text, start) {
    if (text[start + 1] === '#') return { kind: 'comment', end: endOf(text, start, '#}') };
    if (text[start + 1] === '{') return { kind: 'value', end: endOfCode(text, start, '}}') };
    const end = endOfCode(text, start, '%}');
    const code = text.slice(start + 2, end - 2);
    const keyword = keywordOf(code);
    if (keyword === 'raw') return { ...tag(end, 'open'), literalUntil: /\{%[-+]?\s*endraw/g };
    if (JINJA_OPENERS.test(keyword) || (keyword === 'set' && !code.includes('='))) return tag(end, 'open');
    if (/^(?:else|elif|case)$/.test(keyword)) return tag(end, 'else');
    if (keyword.startsWith('end')) return tag(end, 'close');
    return { ...tag(end), supplies: keyword.startsWith('include') };
  },
};

/** ERB, and Puppet's EPP, which has the same markers. */
export const erb: TemplateSyntax = {
  start: /<%%?/g,
  inWord: /<%/,
  read(text, start) {
    const sign = text[start + 2];
    if (sign === '%') return undefined;
    const end = endOf(text, start, '%>');
    if (sign === '#') return { kind: 'comment', end };
    const roles = rubyRoles(text.slice(start + 2, end - 2).replace(/^[-=]|-$/g, ''));
    return sign === '=' && roles.length === 0 ? { kind: 'value', end } : { kind: 'tag', end, roles };
  },
};

export const go: TemplateSyntax = {
  start: /\{\{/g,
  inWord: /\{\{/,
  read(text, start) {
    if (matchEnd(/\{\{-?\s*\/\*/y, text, start) >= 0) {
      return { kind: 'comment', end: endOf(text, endOf(text, start, '*/') - 2, '}}') };
    }
    const end = endOfCode(text, start, '}}');
    const code = text.slice(start + 2, end - 2);
    const keyword = keywordOf(code);
    if (/^(?:if|range|with|define|block)$/.test(keyword)) return tag(end, 'open');
    if (keyword === 'else' || keyword === 'end') return tag(end, keyword === 'end' ? 'close' : 'else');
    return /^[-\s]*(?:\$[\w$, ]*:?=|(?:break|continue)\b)/.test(code) ? tag(end) : { kind: 'value', end };
  },
};

/** Perl's Template Toolkit. */
export const toolkit: TemplateSyntax = {
  start: /\[%(?=[-+~#\s])/g,
  inWord: /\[%/,
  read(text, start) {
    const end = endOf(text, start, '%]');
    if (text[start + 2] === '#') return { kind: 'comment', end };
    const keyword = keywordOf(text.slice(start + 2, end - 2));
    if (/^(?:IF|UNLESS|FOR|FOREACH|WHILE|SWITCH|BLOCK|WRAPPER|FILTER|TRY)$/.test(keyword)) return tag(end, 'open');
    if (/^(?:ELSE|ELSIF|CASE|CATCH|END)$/.test(keyword)) return tag(end, keyword === 'END' ? 'close' : 'else');
    return /^(?:SET|USE|CALL|DEFAULT|NEXT|LAST)$/.test(keyword) ? tag(end) : { kind: 'value', end };
  },
};

/** `envsubst` variables, and Terraform's `templatefile`. */
export const dollar: TemplateSyntax = {
  start: /\$?\$\{|%\{(?=~?\s*(?:if|for|else|endif|endfor)\b)/g,
  inWord: /[$%]\{/,
  read(text, start) {
    if (text[start + 1] === '$') return undefined;
    const end = endOfCode(text, start, '}');
    if (text[start] === '$') return { kind: 'value', end };
    const keyword = keywordOf(text.slice(start + 2, end));
    if (keyword.startsWith('end')) return tag(end, 'close');
    return tag(end, keyword === 'else' ? 'else' : 'open');
  },
};

/** `{{ '{' }}` is how a template writes a brace that would otherwise start a marker. */
function maskFor({ kind }: Marker, written: string): string {
  const brace = /^\{\{ ?(['"])([{}])\1 ?\}\}$/.exec(written)?.[2];
  return brace ? brace.padStart(written.length) : String.fromCharCode(MASK[kind]).repeat(written.length);
}

export function mask(source: string, syntax: TemplateSyntax): Masked {
  const [markers, tags, parts] = [new Map<number, Marker>(), new Tags(), [] as string[]];
  const finder = new RegExp(syntax.start);
  let at = 0;
  for (let found = finder.exec(source); found; found = finder.exec(source)) {
    const start = found.index;
    const marker = syntax.read(source, start);
    if (!marker) continue;
    marker.opens = (marker.roles?.[0] ?? 'open') === 'open';
    markers.set(start, marker);
    tags.add(marker.roles ?? [], start, marker.end);
    parts.push(source.slice(at, start), maskFor(marker, source.slice(start, marker.end)));
    at = finder.lastIndex = marker.end;
    if (marker.literalUntil) {
      marker.literalUntil.lastIndex = at;
      finder.lastIndex = marker.literalUntil.exec(source)?.index ?? source.length;
    }
  }
  return { text: parts.join('') + source.slice(at), markers, tags };
}
