import { Document } from '../syntax/document.js';
import { ParseError } from '../syntax/faults.js';
import { dollar, erb, go, jinja, mask, type TemplateSyntax, toolkit } from '../syntax/markers.js';
import { nodeAround } from '../syntax/node.js';
import { parse } from '../syntax/parse.js';
import type { Dialect, Doc } from './dialect.js';

export const TEMPLATE_ENDING = /\.(j2|jinja2?|erb|epp|c?tmpl|tpl|tftpl|template|tt2?)$/;

function has(text: string, open: string, close: string): boolean {
  const at = text.indexOf(open);
  return at >= 0 && text.includes(close, at);
}

function byMarkers(text: string): TemplateSyntax | undefined {
  if (has(text, '<%', '%>')) return erb;
  if (has(text, '[% ', '%]')) return toolkit;
  if (has(text, '{%', '%}') || has(text, '{#', '#}')) return jinja;
  if (/%\{~?\s*end(?:if|for)\b/.test(text)) return dollar;
  // Lua writes `{{1, 2}}` for a table of tables.
  return /\{\{-?\s*(?:[.$(/]|[A-Za-z_][\w.]*(?!\w|\s*[=,]))/.test(text) && has(text, '{{', '}}') ? go : undefined;
}

function byEnding(ending: string, text: string): TemplateSyntax {
  if (ending.startsWith('j')) return jinja;
  if (ending === 'erb' || ending === 'epp') return erb;
  return ending === 'tftpl' ? dollar : (byMarkers(text) ?? dollar);
}

/** A line that starts with a control tag, or holds nothing but a value. No config has one. */
const TAG_LINE =
  /^[ \t]*(?:\{%[-+]?\s*(?:if|for|set|from|import|macro|include)\b|<%[-=]? |\{\{-?\s*(?:if|range|with) [^,\r\n]*\}\}|\[%-? [\w.]+.*%\])/m;
const MARKER_IN_CODE = /^(?:[^"'#\r\n]|"[^"\r\n]*"|'[^'\r\n]*')*?(?:\{[{%#]|<%|\[% )/m;

function isConfig({ detection: { optIn }, name }: Dialect): boolean {
  return !optIn || name === 'generic';
}

/**
 * Parses a file, as a template if it is one. Markers also occur in plain Lua and Tcl and in heredocs, so either its
 * path must agree, or they must be what it cannot be read with.
 */
export function readDocument(path: string, text: string, dialect: Dialect, reader = parse): Doc {
  // The result of a fix must be read as the next run will read it, which may be as no template.
  const guessed = (syntax: TemplateSyntax | undefined): Doc => {
    const syntaxOf = (version: string): TemplateSyntax | undefined =>
      version === text ? syntax : readDocument(path, version, dialect, reader).template;
    return new Document(path, text, dialect, syntaxOf, reader);
  };
  let doc: Doc;
  try {
    doc = new Document(path, text, dialect, (version) => templateOf(path, version, dialect), reader);
  } catch (error) {
    if (!(error instanceof ParseError) || !isConfig(dialect) || templateOf(path, text, dialect)) throw error;
    const lines = text.slice(text.lastIndexOf('\n', error.start) + 1, error.end + 2).slice(0, 2000);
    if (!(MARKER_IN_CODE.test(lines) || (TAG_LINE.test(text) && !text.includes('<<'))) || !ownSyntax(text)) throw error;
    return guessed(ownSyntax(text));
  }
  if (doc.template || !isConfig(dialect)) return doc;
  if (hasTagLine(doc) && ownSyntax(text)) return guessed(ownSyntax(text));
  return hasVariableLine(doc) ? guessed(dollar) : doc;
}

/** `envsubst` fills in a line such as `${RESOLVER}`. Read as config, that would swallow the statement after it. */
function hasVariableLine({ text, root, dialect }: Doc): boolean {
  if (dialect.grammar.semicolon !== 'strict' || !text.includes('${')) return false;
  return [...text.matchAll(/^[ \t]*(\$\{[A-Z_][A-Z\d_]*\})[ \t]*$/gm)].some(({ 0: line, 1: variable, index }) => {
    const at = index + line.indexOf('$');
    const node = nodeAround(root, at, at + 1);
    return node.start === at && node.name === variable;
  });
}

/** Few characters are a `%`, so this is quicker than a pattern. */
function hasTagStart(text: string): boolean {
  for (let at = text.indexOf('%', 1); at > 0; at = text.indexOf('%', at + 1))
    if ('{<['.includes(text[at - 1])) return true;
  return false;
}

/** Whether such a line was read as config, and not as a string or embedded code. */
function hasTagLine({ text, root, parsed }: Doc): boolean {
  const found = hasTagStart(text) || text.includes('{{') ? TAG_LINE.exec(text) : null;
  if (!found) return false;
  const at = found.index + found[0].search(/\S/);
  return nodeAround(root, at, at + 1).type !== 'raw' && !parsed.strings.around(at) && !parsed.comments.around(at);
}

function ownSyntax(text: string): TemplateSyntax | undefined {
  const syntax = byMarkers(text);
  return syntax && masks(text, syntax) ? syntax : undefined;
}

function templateOf(path: string, text: string, dialect: Dialect): TemplateSyntax | undefined {
  const ending = TEMPLATE_ENDING.exec(path)?.[1];
  if (ending) return byEnding(ending, text);
  return isConfig(dialect) && /(?:^|\/)templates\//.test(path) ? ownSyntax(text) : undefined;
}

/** A file that only its folder makes a template is none if what looked like a marker never closes. */
function masks(text: string, syntax: TemplateSyntax): boolean {
  try {
    return mask(text, syntax).markers.size > 0;
  } catch {
    return false;
  }
}
