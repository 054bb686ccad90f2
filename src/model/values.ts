import type { Dialect, DocPlace, Value } from '../dialects/dialect.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Node } from '../syntax/node.js';
import type { Visit } from '../syntax/place.js';
import type { Graph } from './graph.js';

/** Variables multiply, and may be set from each other, so only so many values are worked out for one word. */
const MOST_VALUES = 64;
const MOST_STEPS = 1000;
const LONGEST = 10_000;

function isSameReading(a: Visit<Dialect>, b: Visit<Dialect>): boolean {
  return a.via && b.via ? a.via.node === b.via.node && isSameReading(a.via.visit, b.via.visit) : a.via === b.via;
}

/** What a word may come to once its variables are replaced by what they are set to. */
export function valuesOf(word: Value, config: LoadedConfig, graph: Graph): string[] {
  let steps = 0;

  function definitionsOf({ doc, node, visit }: DocPlace, from: LoadedConfig, name: string) {
    return graph
      .within(doc, node, from)
      .references.filter((reference) => isSameReading(reference.visit, visit))
      .flatMap((reference) => graph.bindingsOf(reference).flatMap(({ definitions }) => definitions))
      .filter(({ label }) => label.toLowerCase() === name.toLowerCase());
  }

  function expand({ place, text }: Value, from: LoadedConfig, trail: Node[]): string[] {
    const variables = place.doc.dialect.symbols?.variables;
    if (!variables || ++steps > MOST_STEPS) return [text];
    let texts = [''];
    let at = 0;
    for (const { 0: written, index } of text.matchAll(variables.pattern)) {
      const label = variables.labelOf(written);
      const definitions = label === undefined ? [] : [...new Set(definitionsOf(place, from, label))];
      const values = definitions.flatMap((definition) =>
        variables
          .valuesOf(definition.place, written, word.place)
          .filter((value) => !trail.includes(value.place.node))
          .flatMap((value) => expand(value, definition.config, [...trail, value.place.node])),
      );
      const choices = values.length > 0 ? [...new Set(values)] : [variables.undeclared?.(written, place) ?? written];
      const before = text.slice(at, index);
      texts = texts.flatMap((start) => choices.map((choice) => (start + before + choice).slice(0, LONGEST)));
      texts = texts.slice(0, MOST_VALUES);
      at = index + written.length;
    }
    return texts.map((start) => start + text.slice(at));
  }

  return expand(word, config, []);
}
