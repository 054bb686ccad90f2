import { createHash } from 'node:crypto';

/** A hidden comment that ends what bracelint posts, by which a later run knows that it has posted the same. */
export function markerFor(substance: unknown[]): string {
  return `<!-- bracelint:${createHash('sha256').update(JSON.stringify(substance)).digest('hex').slice(0, 20)} -->`;
}

export function fingerprint({ body }: { body: string }): string | undefined {
  return /<!-- bracelint:([0-9a-f]+) -->\s*$/.exec(body)?.[1];
}
