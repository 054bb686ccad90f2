import { toJson } from '../report/json.js';
import { referencesGraph, referencesText } from '../report/references.js';
import { textFindings } from '../report/text.js';
import { findReferences } from '../run/references.js';
import type { References } from '../run/referent.js';
import type { Flags } from './arguments.js';
import { explainMisses, patternsOf, prepare } from './job.js';
import { stderr, stdout } from './output.js';
import { conclude, displayed, run } from './run.js';

export async function refs(operands: string[], flags: Flags): Promise<number> {
  const [selectors, paths] = patternsOf('refs', 'selector', operands, flags);
  const job = prepare('refs', { forbid: selectors }, paths, flags, ['mermaid']);
  const { project, format } = job;
  let matches: References[] = [];
  const finished = await run(project, flags, job.options, (options) => {
    const found = findReferences(options);
    for (const selector of found.matched) job.unmatched.delete(selector);
    matches = found.matches;
    return found.result;
  });
  const { result } = finished;
  if (format === 'json') stdout.write(toJson({ version: 1, matches }));
  else stdout.write(format === 'mermaid' ? referencesGraph(matches) : referencesText(matches));
  stderr.write(textFindings(displayed(result.findings, project), stderr.hasColour));
  explainMisses(job, result, matches.length === 0);
  return conclude(finished, project, matches.length > 0 && result.findings.length === 0);
}
