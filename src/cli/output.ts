import fs from 'node:fs';
import { printable } from '../report/printable.js';
import type { Progress } from '../run/options.js';
import { toBuffer } from '../syntax/encoding.js';

/** Standard output or standard error. Node's own streams are slow to load, so only a terminal gets them. */
class Channel {
  private readonly descriptor: 1 | 2;
  private closed = false;
  private terminal: boolean | undefined;

  constructor(descriptor: 1 | 2) {
    this.descriptor = descriptor;
  }

  get isTerminal(): boolean {
    this.terminal ??= fs.fstatSync(this.descriptor).isCharacterDevice() && this.stream.isTTY === true;
    return this.terminal;
  }

  get hasColour(): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : this.isTerminal && TERM !== 'dumb';
  }

  private get stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr;
  }

  /** A reader that has gone away, as `head` does, is no failure. */
  write(data: string | Uint8Array): void {
    if (this.isTerminal) {
      this.stream.write(data);
      return;
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : toBuffer(data);
    for (let at = 0; at < bytes.length && !this.closed; ) {
      try {
        at += fs.writeSync(this.descriptor, bytes, at);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'EAGAIN') pause();
        else if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET' || this.descriptor === 2)
          this.closed = true;
        else throw error;
      }
    }
  }

  /** For a file's own bytes, which must be exact in a pipe and harmless on a terminal. */
  writeExact(bytes: Uint8Array): void {
    this.write(this.isTerminal ? printable(toBuffer(bytes).toString()) : bytes);
  }
}

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

export const stdout = new Channel(1);
export const stderr = new Channel(2);

export function warn(message: string): void {
  stderr.write(`bracelint: ${printable(message)}\n`);
}

export function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    try {
      const length = fs.readSync(0, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return Buffer.concat(chunks);
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
}

/** Runs `job` with a reporter that, on a terminal, shows a count once a second has passed. */
export function withProgress<T>(job: (progress: Progress) => T): T {
  let next = Date.now() + 1000;
  let shown = false;
  try {
    return job((stage, done, total) => {
      if (Date.now() < next || !stderr.isTerminal) return;
      next = Date.now() + 100;
      shown = true;
      stderr.write(`\r${stage}… ${Math.floor((100 * done) / total)}%\x1b[K`);
    });
  } finally {
    if (shown) stderr.write('\r\x1b[K');
  }
}
