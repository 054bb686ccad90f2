import { cached } from '../collections.js';
import { dollar, erb, go, jinja, type TemplateSyntax } from '../syntax/markers.js';

// A host may be expanded more than once on its way, as a Nomad job is by HCL and then by its `template`.

const combinations = new Map<TemplateSyntax, TemplateSyntax>();

function withDollar(syntax: TemplateSyntax): TemplateSyntax {
  return cached(combinations, syntax, () => ({
    start: new RegExp(`${dollar.start.source}|${syntax.start.source}`, 'g'),
    inWord: new RegExp(`${dollar.inWord.source}|${syntax.inWord.source}`),
    read: (text, start) => (/[$%]/.test(text[start]) ? dollar : syntax).read(text, start),
  }));
}

function bracketed(text: string): TemplateSyntax | undefined {
  if (/<%[-=# ]/.test(text) && text.includes('%>')) return erb;
  if (/\{%[-+]?\s*[a-z]+\b[^{]/.test(text) || (text.includes('{#') && text.includes('#}'))) return jinja;
  // Lua writes `{{1, 2}}` and `{{a = 1}}` for a table of tables.
  return /\{\{-?\s*(?:[.$(/`]|(?:"[^"\n]*"|'[^'\n]*'|[A-Za-z_][\w.]*)(?!\w|\s*[=,]))/.test(text) ? go : undefined;
}

/** The markers in an embedded text. Whatever its host is called, they are taken for a template's. */
export function markersIn(text: string): TemplateSyntax | undefined {
  const syntax = bracketed(text);
  if (!/\$\{[^{\n]*\}|\$\{\w+\(|%\{~?\s*end(?:if|for)\b/.test(text)) return syntax;
  return syntax ? withDollar(syntax) : dollar;
}
