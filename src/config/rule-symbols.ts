import { containerOf } from '../embedded/paths.js';
import type { RuleSymbols } from '../repository/settings.js';
import type { Rule } from '../rules/rule.js';

/** The names that a user's `refer` rules declare. Those of the packs say nothing that their dialects do not know. */
export function symbolsOfRules(rules: readonly Rule[]): RuleSymbols[] {
  return rules.flatMap((rule): RuleSymbols | [] => {
    const { id, dialects, selects, ignores } = rule;
    const tables = rule.builtIn ? undefined : rule.check.symbols?.(id);
    if (!tables) return [];
    return {
      rule: id,
      hasRegex: rule.check.hasRegex,
      collect(place, sink) {
        const { dialect, path } = place.doc;
        if (dialects && !dialects.includes(dialect.name)) return;
        tables.definitions(place, sink);
        const file = containerOf(path);
        if (selects?.(file) !== false && !ignores?.(file)) tables.references(place, sink);
      },
    };
  });
}
