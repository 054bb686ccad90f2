export type { Config, LintOptions, ParseOptions } from './library/plugins.js';
export { braceLint, braceParse, braceStringify, loadConfig } from './library/plugins.js';
export { select } from './library/select.js';
export type { Block, Comment, Content, Raw, Root, Statement } from './library/tree.js';
