export interface PlanStep {
    role: 'root' | 'trim' | 'mention' | 'dependent' | 'orphan' | 'leftover';
    action: 'remove' | 'forget' | 'delete-file';
    label: string;
    /** Why it is there, in a few words. Empty for a root. */
    reason: string;
    file: string;
    /** In the file as it was. A deleted file has none. */
    line?: number;
    /** For a dependent, a selector that a rule's `also` could name it by. */
    selector?: string;
    /** The steps that follow from it. */
    steps: PlanStep[];
}
/** Something that the plan leaves, and that is worth a look. */
export interface PlanRemark {
    message: string;
    file?: string;
    line?: number;
}
export interface RetirementPlan {
    rule: string;
    /** The roots. */
    steps: PlanStep[];
    remarks: PlanRemark[];
    /** Why none of it is made, if so. */
    heldBack?: string;
}
export declare function everyStep(steps: readonly PlanStep[]): PlanStep[];
