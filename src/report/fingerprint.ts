import type { Finding } from '../check/finding.js';

/**
 * Names each finding by what it is and not by where it stands, so that an alert survives edits above it. Twins are
 * counted, and `byOwner` only among those of one owner, so that a new one does not take an old one's name.
 */
export function fingerprinter(
  byOwner = false,
): (finding: Pick<Finding, 'rule' | 'file' | 'identity' | 'owner'>) => string {
  const seen = new Map<string, number>();
  return ({ rule, file, identity, owner }) => {
    const hash = fnv1a(JSON.stringify([rule, file, identity, ...(byOwner && owner ? [owner] : [])]));
    const occurrence = (seen.get(hash) ?? 0) + 1;
    seen.set(hash, occurrence);
    return `${hash}:${occurrence}`;
  };
}

/** 64-bit FNV-1a. Loading node:crypto instead would slow every start of the command. */
function fnv1a(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}
