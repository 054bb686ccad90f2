import { cached } from '../collections.js';
import { matchEnd, opensLine } from '../syntax/chars.js';
import type { ParseError } from '../syntax/faults.js';
import { dollar, erb, go, jinja, type Marker, type Masked, mask, type TemplateSyntax } from '../syntax/markers.js';
import type { Tag } from '../syntax/tags.js';

// A container may be expanded more than once on its way, as a Nomad job is by HCL and then by its `template`.

const combinations = new Map<TemplateSyntax, Map<TemplateSyntax, TemplateSyntax>>();

/** Go's templates with `[[ ]]`, as Nomad Pack and Levant have them so that `{{ }}` is left for the job. */
const squared: TemplateSyntax = {
  start: /\[\[-?(?= )/g,
  inWord: /\[\[/,
  read(text, start) {
    const end = text.indexOf(']]', start) + 2;
    const marker = end > start ? go.read(`{{${text.slice(start + 2, end - 2)}}}`, 0) : undefined;
    return marker && { ...marker, end };
  },
};

function both(first: TemplateSyntax, second: TemplateSyntax): TemplateSyntax {
  const combine = (): TemplateSyntax => {
    const isFirst = new RegExp(first.start.source, 'y');
    return {
      start: new RegExp(`${first.start.source}|${second.start.source}`, 'g'),
      inWord: new RegExp(`${first.inWord.source}|${second.inWord.source}`),
      read: (text, start) => (matchEnd(isFirst, text, start) >= 0 ? first : second).read(text, start),
    };
  };
  return cached(
    cached(combinations, first, () => new Map()),
    second,
    combine,
  );
}

function bracketed(text: string): TemplateSyntax | undefined {
  if (/<%[-=# ]/.test(text) && text.includes('%>')) return erb;
  if (/\{%[-+]?\s*[a-z]+\b[^{]/.test(text) || (text.includes('{#') && text.includes('#}'))) return jinja;
  // Lua writes `{{1, 2}}` and `{{a = 1}}` for a table of tables.
  return /\{\{-?\s*(?:[.$(/`]|(?:"[^"\n]*"|'[^'\n]*'|[A-Za-z_][\w.]*)(?!\w|\s*[=,]))/.test(text) ? go : undefined;
}

/** The markers in an embedded text. Whatever its container is called, they are taken for a template's. */
export function markersIn(text: string): TemplateSyntax | undefined {
  const found = [
    bracketed(text),
    /\$\{[^{\n]*\}|\$\{\w+\(|%\{~?\s*end(?:if|for)\b/.test(text) && dollar,
    /\[\[-? +(?:\$?\.\w|(?:if|range|template|var|meta) )/.test(text) && squared,
  ].filter((syntax) => typeof syntax === 'object');
  return found.length > 0 ? found.reduce(both) : undefined;
}

/** Whether a template would have a fault however it were filled in. A marker may supply what seems to be missing. */
export function isFaultyAnyway(text: string, { kind }: ParseError): boolean {
  const syntax = markersIn(text);
  if (!syntax) return true;
  let masked: Masked;
  try {
    masked = mask(text, syntax);
  } catch {
    return false;
  }
  const { markers, tags } = masked;
  const supplies = ([start, marker]: [number, Marker]): boolean =>
    marker.supplies === true || (marker.kind === 'value' && opensLine(text, start));
  if ([...markers].some(supplies) || !tags.balancedIn(0, text.length)) return false;
  if (tags.all.length === 0) return true;
  // Each branch must leave as many blocks open as it found.
  const depths = new Map<number, number>();
  let [at, depth] = [0, 0];
  const isEven = ({ role, start, opener }: Tag): boolean => {
    for (; at < start; at++) depth += Number(masked.text[at] === '{') - Number(masked.text[at] === '}');
    if (role === 'open') depths.set(start, depth);
    return depths.get(opener) === depth;
  };
  return kind === 'brace' && tags.all.every(isEven);
}
