/** What an error is about. Programs may rely on these, as they may not on the words of a message. */
export type ErrorCode = 'usage' | 'config' | 'baseline' | 'file' | 'git' | 'github';

/** A failure that the user can mend. Its message is shown as it is, with no stack trace. */
export class UserError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Why a fix is held back. Programs may rely on these too. */
export type RefusalCode =
  /** The file may not be changed, or cannot be. */
  | 'locked'
  /** The edit cannot be written, or would change more of the text than was meant. */
  | 'unsafe-edit'
  /** The text is shared with a config that the fix is not meant for. */
  | 'shared'
  | 'suppressed'
  /** A second run would change the result again. */
  | 'unstable'
  | 'still-used'
  | 'still-mentioned'
  | 'serves-more'
  /** A guard would have a new finding. */
  | 'breaks-rule'
  | 'changes-meaning'
  /** Someone who is kept out would be let in. */
  | 'opens-access'
  /** It cannot be known whether the result is safe. */
  | 'not-judged'
  | 'merge-conflict'
  /** A retirement would take what is to be kept, or what `also` does not name. */
  | 'takes-too-much';

export interface Refusal {
  code: RefusalCode;
  message: string;
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file size limit was reached',
  EISDIR: 'it is a directory',
  ELOOP: 'its links form a loop',
  ENOENT: 'no such file or directory',
  ENOSPC: 'no space left on the device',
  ENOTDIR: 'no such file or directory',
  EPERM: 'operation not permitted',
  EROFS: 'the file system is read-only',
};

/** The cause of a caught error in plain words. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}
