import { posix } from 'node:path';
import type { Dialect } from '../dialects/dialect.js';
import type { Embedded } from '../embedded/embedded.js';
import { directoryOf, segmentPattern } from './file-tree.js';
import type { Files } from './files.js';
import { apparentTargets, isGlob, type Resolved } from './includes.js';

// What an embedded document includes is among the documents that are deployed with it. Where each of them is mounted
// is mostly not known, so they go by their names.

export function isMain({ info: { dialect, frame }, text }: Embedded): boolean {
  return frame !== undefined || dialect?.includes?.main?.test(text) === true;
}

function isNamedBy(target: string, { info: { path, destination } }: Embedded): boolean {
  const pattern = segmentPattern(posix.basename(target));
  const mayBeThere =
    !target.startsWith('/') || !destination?.startsWith('/') || posix.dirname(target) === posix.dirname(destination);
  return mayBeThere && pattern.test(posix.basename(path));
}

/** Whether a template's tag stands between some documents, so that they may never be deployed together. */
function mayBeAlternatives(documents: Embedded[]): boolean {
  return documents
    .slice(1)
    .some(({ container, embeddedText }, index) =>
      /[{%]\{[-~]?\s*(?:if|else|end)|\{%/.test(
        container.text.slice(documents[index].embeddedText.end, embeddedText.start),
      ),
    );
}

export function resolveAmongSiblings(target: string, dialect: Dialect, from: string, files: Files): Resolved {
  const all = files.filesIn(directoryOf(from)).flatMap((path) => files.embeddedAt(path) ?? []);
  const isCandidate = (one: Embedded): boolean =>
    one.info.path !== from && (one.info.dialect ?? dialect) === dialect && !isMain(one) && isNamedBy(target, one);
  let found = all.filter(isCandidate);
  if (isGlob(target) && found.length > 0 && dialect.includes) {
    const { includes } = dialect;
    const others = all.flatMap(({ text }) => apparentTargets(text, includes)).filter((other) => other !== target);
    // A document that another include may have been meant for could be in either place.
    found = found.filter((one) => one.info.dialect && !others.some((other) => isNamedBy(other, one)));
    if (mayBeAlternatives(found)) found = [];
  }
  return { files: found.map(({ info }) => info.path), absent: found.length === 0, mayBeMore: isGlob(target) };
}
