/** Git's modes for what is not a file. */
export const LINK = '120000';
export const SUBMODULE = '160000';

/** Git's id for these bytes, by the hash function of the repository that the id `like` comes from. */
export function blobId(bytes: Uint8Array, like = ''): string {
  // Loaded here, because the command rarely needs it and it is slow to start.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  const hash = createHash(like.length === 64 ? 'sha256' : 'sha1');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The blobs in the output of `git cat-file --batch`, by id. */
export function blobsIn(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  for (let at = 0; at < output.length; ) {
    const start = output.indexOf('\n', at) + 1;
    const [id, type, size] = output.toString('latin1', at, start - 1).split(' ');
    if (type === 'blob') blobs.set(id, output.subarray(start, start + Number(size)));
    at = type === 'missing' ? start : start + Number(size) + 1;
  }
  return blobs;
}
