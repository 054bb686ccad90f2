// Networks in CIDR form, for the access lists in which the first match wins.

interface Network {
  /** The address, and how many of its bits count. */
  bits: string;
  length: number;
}

function networkOf(text: string): Network | undefined {
  const [, address, length] = /^([\d.]+|[\da-f]*:[\da-f:]*)(?:\/(\d+))?$/i.exec(text) ?? [];
  if (!address) return undefined;
  const [separator, count, radix, width] = address.includes(':') ? [':', 8, 16, 16] : ['.', 4, 10, 8];
  const [head, tail = []] = address.split('::').map((half) => half.split(separator).filter(Boolean));
  const groups = [...head, ...Array<string>(Math.max(count - head.length - tail.length, 0)).fill('0'), ...tail];
  const bits = groups.map((group) => Number.parseInt(group, radix).toString(2).padStart(width, '0')).join('');
  return { bits, length: length ? Number(length) : bits.length };
}

/** Whether every address of `inner` is one of `outer`, which has more. */
export function covers(outer = '', inner = ''): boolean {
  const [wide, narrow] = [networkOf(outer), networkOf(inner)];
  if (!wide || !narrow || wide.bits.length !== narrow.bits.length || wide.length >= narrow.length) return false;
  return narrow.bits.startsWith(wide.bits.slice(0, wide.length));
}
