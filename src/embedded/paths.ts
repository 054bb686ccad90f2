// An embedded document has a path of its own, in a folder that stands beside its container: `k8s/web.yaml␀0/site.conf`.
// No file's name can hold that mark. Users are only ever shown the container's path.

const MARK = '\0';

export function embeddedPath(container: string, folder: number, name: string): string {
  return `${container}${MARK}${folder}/${name}`;
}

export function isEmbedded(path: string): boolean {
  return path.includes(MARK);
}

/** The file that holds a document's bytes. For a file, that is itself. */
export function containerOf(path: string): string {
  const mark = path.indexOf(MARK);
  return mark < 0 ? path : path.slice(0, mark);
}
