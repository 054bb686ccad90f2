export const MAX_DEPTH = 1000;

/** `brace` faults may have their real cause in an earlier block. */
export type FaultKind = 'brace' | 'other';

/** The text is not valid in its dialect. */
export class ParseError extends Error {
  readonly start: number;
  readonly end: number;
  readonly kind: FaultKind;

  constructor(message: string, start: number, end: number, kind: FaultKind = 'other') {
    super(message);
    this.start = start;
    this.end = end;
    this.kind = kind;
  }
}

/** The input is beyond what bracelint takes on, whether or not it is valid. */
export class LimitError extends Error {}

export function isOutOfStack(error: unknown): boolean {
  return error instanceof RangeError && /stack/i.test(error.message);
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new LimitError(`it is nested deeper than ${MAX_DEPTH} levels`);
}

export const NEEDS_MEMORY = 'it needs more memory than Node has (raise --max-old-space-size in NODE_OPTIONS)';

/** The size that the user gave the heap. V8's stated limit adds room for short-lived objects, which a tree cannot use. */
function chosenHeapBytes(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const megabytes = Number(/.*--max[-_]old[-_]space[-_]size=(\d+)/s.exec(flags)?.[1]);
  return megabytes ? megabytes * 2 ** 20 : Infinity;
}

/** How large the heap may safely grow, and how large it is. At its real limit Node would abort the whole run. */
export function heapBytes(): { allowed: number; used: number } {
  const heap = (require('node:v8') as typeof import('node:v8')).getHeapStatistics();
  return { allowed: Math.min(heap.heap_size_limit, chosenHeapBytes()) * 0.8, used: heap.used_heap_size };
}

export function checkMemory(): void {
  const { allowed, used } = heapBytes();
  if (used > allowed) throw new LimitError(NEEDS_MEMORY);
}
