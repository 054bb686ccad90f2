import type { Dialect } from './dialect.js';

// Tells from a file's text that it is plainly in another language, whatever its name suggests.

const SAMPLE_LENGTH = 6000;
const LEADING_TAGS = /^(?:\s*(?:<%[^=][\s\S]{0,2000}?%>|\{#[\s\S]{0,2000}?#\}|#jinja2:.*))*\s*/;
/** An interpreter by its path, by a placeholder or by a lone name. `#!! Do not edit` is a comment. */
const SHEBANG = /^#![ \t]*(?:[/@$<{%]|[A-Za-z]:\\|[a-z][\w.-]*(?:[ \t]+-.*)?[ \t]*(?:[\r\n]|$))/;
/** Programs that can be the interpreter of their own config. */
const OWN_PROGRAM = /^.*[/ ](?:nft|nginx|logrotate|keepalived|caddy|terraform|dhcpd)(?:[ \t\r\n]|$)/;

const YAML_LINE = /^(?:---|\.\.\.$|%YAML|-(?:[ \t]|$)|(?:[\w./-]+|"[^"]*"|'[^']*'):(?:[ \t]|$)|\{[{%]|<%|[\]}],?$)/;
const INI_SECTION = /^\[\[?[A-Za-z_][^\]{};=,]{0,200}\]\]?[ \t]*(?:[#;].*)?$/;

/** Each language, and lines that only it starts at the margin. */
const MARKS: [language: string, line: RegExp][] = [
  [
    'Perl',
    /^(?:use (?:strict|warnings|Test::[\w:]+)\b.*;|package [A-Z][\w:]*;|my [$@%(].*=|=head1 |__(?:END|DATA)__$)/,
  ],
  [
    'Tcl',
    /^(?:proc [\w:]+ (?:\{.*\}|\w+) \{|package (?:require|provide) \w+|namespace eval \S+ \{|set \w+ (?:["[{]|[^\s;=]+$))/,
  ],
  ['Python', /^(?:def \w+\(.*\):|from [\w.]+ import \w|class \w+(?:\(.*\))?:$)/],
  ['PHP', /^<\?php/],
  ['an Augeas lens', /^module \w+ =/],
  ['a manual page', /^\.(?:TH|SH|Dd|Sh) /],
  ['a grammar', /^[\w-]+ [^\r\n]{0,80}<\w+>.{0,80}(?:\.\.\.| \[ )/],
  ['a patch', /^(?:diff -|@@ -\d)/],
  ["a parser's test data", /^(?:=== TEST \d|--- (?:config|request)$|-{10}$|-- \S+\.\w+ --$)/],
];

/** The lines that say something, and which of them start at the margin. */
function linesOf(text: string): { lines: string[]; margin: string[] } {
  const lines = text
    .slice(0, SAMPLE_LENGTH * 8)
    .replace(/^[ \t]*[#;].*/gm, '')
    .trimStart()
    .slice(0, SAMPLE_LENGTH)
    .split(/\s*[\r\n]/);
  const said = (text.length > SAMPLE_LENGTH ? lines.slice(0, Math.max(lines.length - 1, 1)) : lines).filter(Boolean);
  return { lines: said, margin: said.filter((line) => !/^\s/.test(line)) };
}

function isYaml(lines: string[], margin: string[], dialect: Dialect | undefined): boolean {
  if (
    !margin.every((line) => YAML_LINE.test(line) && !/[{;]$/.test(line)) ||
    !margin.some((line) => /^[\w"'-]/.test(line))
  )
    return false;
  // Where `a: b` is config too, only what it would refuse tells them apart.
  const isNested = (line: string, index: number): boolean =>
    /:$/.test(line) && /^\s+(?:- |[\w.-]+:)/.test(lines[index + 1] ?? '');
  return !dialect?.grammar.assign?.operators.includes(':') || lines[0] === '---' || lines.some(isNested);
}

function isIni(lines: string[], margin: string[]): boolean {
  const first = margin.findIndex((line) => INI_SECTION.test(line));
  if (first < 0) return false;
  const before = lines.slice(0, lines.indexOf(margin[first]));
  return before.every((line) => /^[\w.-]+[ \t]*=(?!$|.*[[{(]$)|^\{[{%#]|^<%/.test(line));
}

/** Whether a config's first line that says something could also be that of another language. It spares most files the rest. */
const SUSPECT_START = /^(?:\s|#.*[\r\n])*(?:[-[;<%{"']|[\w./-]+:\s|[\w.-]+[ \t]*=)/;

/**
 * The language that a text is plainly in, if it is none of ours. `named` is the dialect that it would otherwise be
 * read in. Only the form of the whole file counts, since a config may hold a script.
 */
export function otherLanguageOf(text: string, named: Dialect | undefined): string | undefined {
  const start = text.slice(0, SAMPLE_LENGTH).replace(LEADING_TAGS, '');
  if (SHEBANG.test(start)) return OWN_PROGRAM.test(start) ? undefined : 'a script';
  if (/^<\?xml/.test(start)) return 'XML';
  if (!SUSPECT_START.test(text.slice(0, SAMPLE_LENGTH * 8))) return undefined;
  const { lines, margin } = linesOf(text);
  if (lines.length === 0) return undefined;
  if (isYaml(lines, margin, named)) return 'YAML';
  return isIni(lines, margin) ? 'INI' : undefined;
}

/** The language of a text that does not parse, or hardly looks like config, going by single lines. */
export function languageByLines(text: string): string | undefined {
  const { margin } = linesOf(text);
  return MARKS.find(([, mark]) => margin.some((line) => mark.test(line)))?.[0];
}
