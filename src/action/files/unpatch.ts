/** A file as it was before one of GitHub's patches. The result is a guess: only its git id can tell if it is right. */
export function unpatched(bytes: Uint8Array, patch: string): Buffer {
  const lines =
    Buffer.from(bytes)
      .toString()
      .match(/[^\n]*\n|[^\n]+/g) ?? [];
  const old: string[] = [];
  let at = 0;
  let sign = '';
  for (const line of patch.split('\n')) {
    const [, start, count] = /^@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (start)
      for (const first = Number(start) - Number(count !== '0'); at < first && at < lines.length; )
        old.push(lines[at++]);
    else if (line[0] === ' ') old.push(lines[at++]);
    else if (line[0] === '+') at++;
    else if (line[0] === '-') old.push(`${line.slice(1)}\n`);
    else if (line[0] === '\\' && sign === '-') old.push((old.pop() ?? '').slice(0, -1));
    sign = line[0];
  }
  return Buffer.from(old.concat(lines.slice(at)).join(''));
}
