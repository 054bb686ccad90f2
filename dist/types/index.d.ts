export type { ErrorCode, RefusalCode } from './errors.js';
export type { GraphOptions, Retirement, RetireOptions } from './library/graph.js';
export { findReferences, findUnused, planRetirement } from './library/graph.js';
export type { Config, LintOptions, ParseOptions } from './library/plugins.js';
export { braceLint, braceParse, braceStringify, loadConfig } from './library/plugins.js';
export { select } from './library/select.js';
export type { Block, Comment, Content, Raw, Root, Statement } from './library/tree.js';
export type { PlanRemark, PlanStep, RetirementPlan } from './refactor/plan.js';
export type { References, Referent } from './run/referent.js';
