import type { Doc } from '../dialects/dialect.js';
import { matchEnd } from '../syntax/chars.js';
import type { Grammar } from '../syntax/grammar.js';
import { type Node, nodeAround } from '../syntax/node.js';
import { parse } from '../syntax/parse.js';
import { type Candidate, DESTINATION_KEYS, destinationAmong } from './candidate.js';
import { EmbeddedText, type Interpolation, type Style } from './embedded-text.js';
import { inYaml, startsLikeYaml } from './yaml.js';

const HCL: Interpolation = { token: /(\$\$\{|%%\{)|[$%]\{[^}\n]*\}?/g };
/** A script is not config, whatever it is called. */
const OPENER = /<<(-?)([\w-]+)\r?\n(?![ \t]*#!)/g;
const OPENER_HERE = new RegExp(OPENER, 'y');

/** The cheap test for a heredoc that could be config. */
export function mayHaveHeredoc(text: string): boolean {
  for (let at = text.indexOf('<<'); at >= 0; at = text.indexOf('<<', at + 1))
    if (matchEnd(OPENER_HERE, text, at) >= 0) return true;
  return false;
}

function bodyAt(
  container: string,
  start: number,
  tag: string,
  grammar: Grammar,
  indent?: string,
): EmbeddedText | undefined {
  const closer = new RegExp(String.raw`^[ \t]*${tag}[ \t]*$`, 'gm');
  closer.lastIndex = start;
  const end = closer.exec(container)?.index;
  if (end === undefined) return undefined;
  const margins = indent === undefined ? (container.slice(start, end).match(/^[ \t]*(?=\S)/gm) ?? []) : [];
  const margin = indent ?? margins.reduce((a, b) => (b.length < a.length ? b : a), margins[0] ?? '');
  const style: Style = {
    name: 'heredoc',
    indent: margin,
    interpolation: HCL,
    reread: (changed, shift) => bodyAt(changed, start + shift, tag, grammar, margin),
    confirms: (embeddedText) =>
      parses(`k = <<${tag}\n${embeddedText.container.slice(embeddedText.start, embeddedText.end)}${tag}\n`, grammar),
  };
  return new EmbeddedText(container, start, style).copyLines(start, end);
}

function parses(text: string, grammar: Grammar): boolean {
  try {
    return parse(text, grammar).root.children.length === 1;
  } catch {
    return false;
  }
}

function keysAround(node: Node | undefined): string[] {
  return node?.parent ? [node.words.at(node.type === 'block' ? -1 : 0) ?? '', ...keysAround(node.parent)] : [];
}

/** The heredocs of an HCL file. */
export function inHeredocs({ text, root, parsed, dialect }: Doc): Candidate[] {
  const candidates: Candidate[] = [];
  const destinations = new Map<Node | undefined, string | undefined>();
  for (const { 0: opener, 1: dash, 2: tag, index } of text.matchAll(OPENER)) {
    if (parsed.strings.around(index) || parsed.comments.around(index)) continue;
    const embeddedText = bodyAt(text, index + opener.length, tag, dialect.grammar, dash ? undefined : '');
    if (!embeddedText) continue;
    if (startsLikeYaml(embeddedText.text)) {
      candidates.push(...inYaml(text, embeddedText.start, embeddedText.end, { interpolation: HCL, closer: tag }));
      continue;
    }
    const node = nodeAround(root, index, index + 1);
    const { parent } = node;
    const wordOf = (name: string): string | undefined => parent?.children.find((one) => one.name === name)?.words[1];
    if (!destinations.has(parent)) destinations.set(parent, destinationAmong(DESTINATION_KEYS.map(wordOf)));
    const destination = /^(?:contents?|data|value)$/.test(node.name) ? destinations.get(parent) : undefined;
    const folder = (destination ? parent?.parent : parent) ?? root;
    candidates.push({ embeddedText, keys: keysAround(node), destination, label: tag, folder });
  }
  return candidates;
}
