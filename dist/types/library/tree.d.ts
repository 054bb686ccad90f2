import type { Literal, Node, Parent } from 'unist';
/** `name` and `args` are a node's words, with quotes removed. A block with no head has the name `""`. */
export interface Statement extends Node {
    type: 'statement';
    name: string;
    args: string[];
    /**
     * Present if the value is an expression with objects in it, such as `merge(var.tags, { A = 1 })`: their entries, and
     * a headless block for each that is an element of a list. Edit either these or the expression in `args`.
     */
    children?: Content[];
}
export interface Block extends Parent {
    type: 'block';
    name: string;
    args: string[];
    children: Content[];
}
/** `value` is the comment as written, with its delimiters. */
export interface Comment extends Literal {
    type: 'comment';
    value: string;
}
/** Embedded Lua, Tcl or shell; a template's control tag; a preprocessor line. */
export interface Raw extends Literal {
    type: 'raw';
    value: string;
}
export type Content = Block | Statement | Comment | Raw;
export interface Root extends Parent {
    type: 'root';
    dialect: string;
    children: Content[];
}
