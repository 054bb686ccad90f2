import fs from 'node:fs';

/** A directory that only this user can write to, and the build of the command that keeps things there. */
export interface CacheDirectory {
  directory: string;
  build: string;
}

const MOST_FILES = 40;

function hashOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return (hash >>> 0).toString(16);
}

/** Deletes all but the newest cache files of one kind, so that a machine which sees many checkouts does not fill up. */
function makeRoom(directory: string, kind: string): void {
  const files = fs.readdirSync(directory).flatMap((name) => (name.startsWith(kind) ? `${directory}/${name}` : []));
  const times = new Map(files.map((file) => [file, fs.statSync(file).mtimeMs]));
  files.sort((a, b) => (times.get(b) ?? 0) - (times.get(a) ?? 0));
  for (const file of files.slice(MOST_FILES - 1)) fs.unlinkSync(file);
}

/** One file in the cache, which holds a few runs of bytes. Whatever goes wrong with it, it is only empty. */
export class CacheFile {
  private readonly directory: string;
  private readonly kind: string;
  private readonly file: string;
  private readonly label: string;

  constructor({ directory, build }: CacheDirectory, name: string, kind: 'index' | 'code' = 'index') {
    this.kind = kind;
    this.directory = directory;
    this.file = `${directory}/${kind}-${hashOf(name)}`;
    this.label = `${build} ${name}`;
  }

  read(): Buffer[] | undefined {
    try {
      const both = fs.readFileSync(this.file);
      const bytes = both.subarray(0, both.length >> 1);
      if (!bytes.equals(both.subarray(bytes.length))) return undefined;
      let at = bytes.indexOf('\n') + 1;
      const [label, ...lengths] = JSON.parse(bytes.toString('utf8', 0, at)) as [string, ...number[]];
      const parts = lengths.map((length) => {
        at += length;
        return bytes.subarray(at - length, at);
      });
      return label === this.label && at === bytes.length ? parts : undefined;
    } catch {
      return undefined;
    }
  }

  /** It is written twice, so that damage shows: comparing the halves is quicker than a checksum. */
  write(parts: Buffer[]): void {
    const head = JSON.stringify([this.label, ...parts.map(({ length }) => length)]);
    // V8 would copy compiled code that does not start at a multiple of eight bytes.
    const padding = ' '.repeat(7 - (Buffer.byteLength(head) % 8));
    const all = [Buffer.from(`${head}${padding}\n`), ...parts];
    const temporary = `${this.file}.${process.pid}`;
    try {
      if (!fs.existsSync(this.file)) makeRoom(this.directory, this.kind);
      try {
        fs.writeFileSync(temporary, Buffer.concat([...all, ...all]), { mode: 0o600 });
        fs.renameSync(temporary, this.file);
      } catch {
        fs.unlinkSync(temporary);
      }
    } catch {
      // The next run finds it all out again.
    }
  }
}
