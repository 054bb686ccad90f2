import type { Document } from '../syntax/document.js';
import type { Language } from '../syntax/grammar.js';
import type { Place } from '../syntax/place.js';
import type { Detection } from './contract/detection.js';
import type { Includes } from './contract/includes.js';
import type * as refactoring from './contract/refactoring.js';
import type * as scope from './contract/scope.js';
import type * as semantics from './contract/semantics.js';
import type * as symbols from './contract/symbols.js';
import type * as validation from './contract/validation.js';
import type * as writing from './contract/writing.js';

/** All that bracelint knows of one language: its name, its grammar, and one part for each role in `contract/`. */
export interface Dialect extends Language {
  /** The built-in dialect that a config made this one from. */
  family?: string;
  detection: Detection;
  includes?: Includes;
  symbols?: Symbols;
  names?: symbols.Names;
  semantics?: Semantics;
  validation?: Validation;
  writing?: Writing;
  refactoring?: Refactoring;
}

// A document knows its dialect, and a dialect's hooks take documents. So that no two files import each other, the types
// that mention a document take the dialect as their parameter `L`. All other code uses them as they are filled in here.
export type Doc = Document<Dialect>;
export type DocPlace = Place<Dialect>;
export type Evidence = refactoring.Evidence<Dialect>;
export type NodeFilter = refactoring.NodeFilter<Dialect>;
export type PlanView = refactoring.PlanView<Dialect>;
export type Refactoring = refactoring.Refactoring<Dialect>;
export type Remark = refactoring.Remark<Dialect>;
export type Removal = refactoring.Removal<Dialect>;
export type Use = refactoring.Use<Dialect>;
export type ScopeView = scope.ScopeView<Dialect>;
export type Branch = semantics.Branch<Dialect>;
export type Endpoint = semantics.Endpoint<Dialect>;
export type Fact = semantics.Fact<Dialect>;
export type Move = semantics.Move<Dialect>;
export type Protection = semantics.Protection<Dialect>;
export type Resource = semantics.Resource<Dialect>;
export type Route = semantics.Route<Dialect>;
export type Routing = semantics.Routing<Dialect>;
export type FindInvariants = semantics.FindInvariants<Dialect>;
export type Invariant = semantics.Invariant<Dialect>;
export type Semantics = semantics.Semantics<Dialect>;
export type Collector = symbols.Collector<Dialect>;
export type SymbolSink = symbols.SymbolSink<Dialect>;
export type Symbols = symbols.Symbols<Dialect>;
export type Value = symbols.Value<Dialect>;
export type Variables = symbols.Variables<Dialect>;
export type BuiltIn = validation.BuiltIn<Dialect>;
export type Reporter = validation.Reporter<Dialect>;
export type Validation = validation.Validation<Dialect>;
export type Formatter = writing.Formatter<Dialect>;
export type Writing = writing.Writing<Dialect>;

export function familyOf(dialect: Dialect): string {
  return dialect.family ?? dialect.name;
}

/** Whether two dialects are for one program. */
export function isKin(one: Dialect | undefined, other: Dialect): boolean {
  return one !== undefined && familyOf(one) === familyOf(other);
}

/** A list written as words, which keeps long ones short. */
export function list(words: string): string[] {
  return words.trim().split(/\s+/);
}
