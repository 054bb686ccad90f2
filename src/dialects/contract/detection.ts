/** How to tell that a file is in a language. */
export interface Detection {
  /** Rules reach it only by naming it or its files. */
  optIn?: boolean;
  /** Users have rules that read its files as `generic`, and those must keep working. */
  replacesGeneric?: boolean;
  /** Globs for the end of a path that identify it. */
  files: string[];
  /**
   * What only this language says, at the start of a line or after a brace or `;`. `§` stands for a template's value.
   * The dialect with the most different matches wins a file.
   */
  clues?: RegExp[];
  /** Paths that suggest it, if the text also has this shape. */
  usually?: { files: string[]; shape: RegExp };
}
