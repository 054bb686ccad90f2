import type { Doc } from '../dialects/dialect.js';
import type { RegionMarker } from '../edit/directives.js';
import { planRegionRemoval } from '../edit/plan.js';
import { type Region, regionsOf } from '../edit/regions.js';
import { NO_CAPTURES, Truth } from '../select/truth.js';
import { matchGlob } from '../select/words.js';
import { nodeAround } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { type Check, quote, type Report } from './rule.js';

const BAD_MARKERS = 'A region marker in this file is unclosed or crossed, so it is not clear what to remove.';

function about(doc: Doc, { start, end }: Range, name: string): Omit<Report, 'describe'> {
  return {
    doc,
    start,
    end,
    node: nodeAround(doc.root, start, end),
    subject: name,
    truth: Truth.Yes,
    captures: NO_CAPTURES,
  };
}

/** The lines between the markers, without the last line end. */
function innerLines({ lines }: Doc, { begin, end }: Region): Range {
  const start = lines.startOf(lines.lineOf(begin.end) + 1);
  return { start, end: Math.max(start, lines.endOf(Math.max(lines.lineOf(end.start) - 1, 1))) };
}

/** Reports each marked region whose name fits one of the globs, and each such marker that is unclosed or crossed. */
export function region(globs: string[], removes: boolean): Check {
  const patterns = globs
    .map((glob) => glob.split('*'))
    .map((literals) => ({ literals, gaps: literals.slice(1).fill('') }));
  const wanted = ({ name }: RegionMarker): boolean =>
    patterns.some((pattern) => (pattern.gaps.length === 0 ? pattern.literals[0] === name : matchGlob(pattern, name)));

  return {
    probes: [],
    file(doc, context) {
      const all = regionsOf(doc);
      const [regions, strays] = [all.regions.filter(({ begin }) => wanted(begin)), all.strays.filter(wanted)];
      const sound = strays.length === 0 && !regions.some(({ crosses }) => crosses);
      const fault = (marker: RegionMarker, what: string): void => {
        const describe = (): string => `The region ${quote(marker.name)} ${what}.`;
        context.report({
          ...about(doc, marker, marker.name),
          describe,
          ownMessage: true,
          plan: removes ? () => BAD_MARKERS : undefined,
        });
      };
      for (const marker of strays) fault(marker, marker.opens ? 'is never closed' : 'ends here, but never began');
      for (const found of regions) {
        const { begin, end, crosses } = found;
        if (crosses) {
          fault(begin, `crosses the region ${quote(crosses.begin.name)}`);
          continue;
        }
        const range = { start: begin.start, end: end.end };
        context.report({
          ...about(doc, range, begin.name),
          inner: innerLines(doc, found),
          describe: () => `Unexpected region ${quote(begin.name)}.`,
          plan: removes ? () => (sound ? planRegionRemoval(doc, range) : BAD_MARKERS) : undefined,
        });
      }
    },
    hasRegex: false,
    lexical: true,
  };
}
