/** What an error is about. Programs may rely on these, as they may not on the words of a message. */
export type ErrorCode = 'usage' | 'config' | 'baseline' | 'file' | 'git' | 'github';
/** A failure that the user can mend. Its message is shown as it is, with no stack trace. */
export declare class UserError extends Error {
    readonly code: ErrorCode;
    constructor(code: ErrorCode, message: string);
}
/** Why a fix is held back. Programs may rely on these too. */
export type RefusalCode = 
/** The file may not be changed, or cannot be. */
'locked'
/** The edit cannot be written, or would change more of the text than was meant. */
 | 'unsafe-edit'
/** The text is shared with a config that the fix is not meant for. */
 | 'shared' | 'suppressed'
/** A second run would change the result again. */
 | 'unstable' | 'still-used' | 'still-mentioned' | 'serves-more'
/** A guard would have a new finding. */
 | 'breaks-rule' | 'changes-meaning'
/** Someone who is kept out would be let in. */
 | 'opens-access'
/** It cannot be known whether the result is safe. */
 | 'not-judged' | 'merge-conflict'
/** A retirement would take what is to be kept, or what `also` does not name. */
 | 'takes-too-much';
export interface Refusal {
    code: RefusalCode;
    message: string;
}
/** The cause of a caught error in plain words. */
export declare function causeOf(error: unknown): string;
