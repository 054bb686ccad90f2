import { gunzipSync } from 'node:zlib';

const BLOCK = 512;
const SIZE_FIELD = { start: 124, end: 136 };

/** The content of each member of a gzipped tar. Names are not read, since content is known by its git id. */
export function* archiveContents(archive: Buffer): Generator<Buffer> {
  const tar = gunzipSync(archive, { maxOutputLength: 2 ** 30 });
  for (let header = 0; header < tar.length; ) {
    const size = Number.parseInt(tar.toString('latin1', header + SIZE_FIELD.start, header + SIZE_FIELD.end), 8);
    // The zero blocks that end an archive have no size.
    if (!(size >= 0)) return;
    const start = header + BLOCK;
    yield tar.subarray(start, start + size);
    header = start + Math.ceil(size / BLOCK) * BLOCK;
  }
}
