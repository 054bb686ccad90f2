const UNSAFE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
  /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\r(?!\n)|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

function escaped(char: string): string {
  const code = char.charCodeAt(0);
  // A lone surrogate stands for a byte that is not UTF-8.
  if (code < 0x100 || code >= 0xdc80) return `\\x${(code & 0xff).toString(16).padStart(2, '0')}`;
  return `\\u${code.toString(16)}`;
}

/** Text that can do nothing to a terminal, nor become a command in a workflow's log. Tabs and line ends stay. */
export function printable(text: string): string {
  const safe = text.replace(UNSAFE, escaped);
  return process.env.GITHUB_ACTIONS ? safe.replaceAll('##[', '##\\[').replace(/^(\s*):(?=:)/gm, '$1\\:') : safe;
}

export function printableLine(text: string): string {
  return printable(text.replace(/\r/g, '\\r').replace(/\n/g, '\\n'));
}

export function withoutControls(text: string): string {
  return text.replace(UNSAFE, escaped);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
