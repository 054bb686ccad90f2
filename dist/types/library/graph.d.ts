import type { RefusalCode } from '../errors.js';
import type { RetirementPlan } from '../refactor/plan.js';
import type { References, Referent } from '../run/referent.js';
import type { Config } from './plugins.js';
export interface GraphOptions {
    /** It also says which repository is meant. By default, the one that the command would find. */
    config?: Config;
    /** The files and directories in which to look for matches. By default, the whole repository. */
    paths?: readonly string[];
}
export interface RetireOptions extends GraphOptions {
    /** Selectors for what may go although it stands by itself. */
    also?: readonly string[];
    /** Selectors for what must stay. */
    keep?: readonly string[];
    /** Leave Terraform's objects standing. */
    forget?: boolean;
    /** Go ahead although that leaves a problem. */
    force?: boolean;
}
export interface Retirement {
    /** One for each part of the repository that has a root. If any is held back, there are no changes. */
    plans: RetirementPlan[];
    /** Why plans are held back, as codes. */
    heldBackCodes: RefusalCode[];
    /** Each file's new content; none for a file or link that goes. */
    changes: {
        path: string;
        content: Uint8Array | undefined;
    }[];
    /** The changes, for `git apply`. */
    patch: Uint8Array;
    /** What `force` overrode, where the names still stand, and what Terraform will destroy. */
    notes: {
        kind: 'overridden' | 'effect' | 'mention';
        message: string;
        subjects?: string[];
        directory?: string;
    }[];
}
/** What uses each match, and what it uses. It rejects if a file among `paths` cannot be read. */
export declare function findReferences(selector: string | readonly string[], options?: GraphOptions): Promise<References[]>;
/** The definitions that are sure to be used by no working thing. */
export declare function findUnused(options?: GraphOptions): Promise<Referent[]>;
/** What `bracelint retire` would do. */
export declare function planRetirement(selector: string | readonly string[], options?: RetireOptions): Promise<Retirement>;
