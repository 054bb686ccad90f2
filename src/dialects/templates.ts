import { Document } from '../syntax/document.js';
import { dollar, erb, go, jinja, mask, type TemplateSyntax } from '../syntax/markers.js';
import { parse } from '../syntax/parse.js';
import type { Dialect, Doc } from './dialect.js';

export const TEMPLATE_ENDING = /\.(j2|jinja2?|erb|epp|c?tmpl|tpl|tftpl|template)$/;

function has(text: string, open: string, close: string): boolean {
  const at = text.indexOf(open);
  return at >= 0 && text.includes(close, at);
}

function byMarkers(text: string): TemplateSyntax | undefined {
  if (has(text, '<%', '%>')) return erb;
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

/** Parses a file, as a template if it is one. Markers also occur in plain Lua and Tcl, so its path must agree. */
export function readDocument(path: string, text: string, dialect: Dialect, reader = parse): Doc {
  return new Document(path, text, dialect, (version) => templateOf(path, version, dialect), reader);
}

function templateOf(path: string, text: string, dialect: Dialect): TemplateSyntax | undefined {
  const ending = TEMPLATE_ENDING.exec(path)?.[1];
  if (ending) return byEnding(ending, text);
  const isConfig = !dialect.optIn || dialect.name === 'generic';
  const syntax = isConfig && /(?:^|\/)templates\//.test(path) ? byMarkers(text) : undefined;
  return syntax && masks(text, syntax) ? syntax : undefined;
}

/** A file that only its folder makes a template is none if what looked like a marker never closes. */
function masks(text: string, syntax: TemplateSyntax): boolean {
  try {
    return mask(text, syntax).markers.size > 0;
  } catch {
    return false;
  }
}
