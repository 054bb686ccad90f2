/** A block or definition, and the line to look at. */
export interface Referent {
    label: string;
    file: string;
    line: number;
}
/** One match of a selector, with its neighbours in the graph. */
export interface References extends Referent {
    /** What uses it, each at the line of the use. */
    usedBy: Referent[];
    /** What it uses, each at the line of its definition. */
    uses: Referent[];
}
