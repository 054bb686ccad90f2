/** One replaced stretch of a file. Offsets are into `FileChange.oldText`. */
export interface TextChange {
  start: number;
  end: number;
  text: string;
  /** The rules whose fixes it carries. */
  rules: string[];
  /** Text changes that share this number, in any file, are safe only if all of them are made. */
  set: number;
}

export interface FileChange {
  /** The file that holds the bytes: a link only if that is deleted. */
  path: string;
  /** What goes, if it does. A link's text is where it points. */
  deleted?: 'file' | 'link';
  before: Uint8Array;
  after: Uint8Array;
  /** `before` and `after`, decoded and without a byte-order mark. */
  oldText: string;
  newText: string;
  /** In order and not overlapping. Together they turn `oldText` into `newText`. */
  edits: TextChange[];
}
