import type { EmbeddedText } from './embedded-text.js';

/** An embedded text that may be config, and what its container says about it. */
export interface Candidate {
  embeddedText: EmbeddedText;
  /** The key or attribute that it is the value of, then those around that. */
  keys: string[];
  /** Where it is to be written. */
  destination?: string;
  /** A heredoc's tag or a fence's language. */
  label?: string;
  /** Candidates that share this are deployed together, like the keys of one ConfigMap. */
  folder: object;
  /** Its content alone does not make it config. */
  needsName?: boolean;
  /** It is added to its destination, or shows only some of it. */
  isPart?: boolean;
  /** It is never deployed, so nothing else is in its scope. */
  isExample?: boolean;
}

/** The keys whose value is the content of a file that something beside them names. */
export const CONTENT_KEY = /^(?:contents?|block|data|inline|text|body|template|value|config)$/;
export const DESTINATION_KEYS = ['dest', 'destination', 'path', 'target', 'filename', 'fileName', 'file', 'name'];

/** The first of some values that reads as a path. */
export function destinationAmong(values: (string | undefined)[]): string | undefined {
  return values
    .map((value) => value?.replace(/\{\{.*?\}\}|\$\{.*?\}/g, 'x'))
    .find((value) => value && /^\S*[./]\S+$|^\w+file$/.test(value));
}
