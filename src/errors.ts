/** A failure that the user can mend. Its message is shown as it is, with no stack trace. */
export class UserError extends Error {}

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
