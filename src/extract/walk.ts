import type { Collector } from './collector.js';
import { SyntaxNode, type ParsedText } from './node.js';
import type { Grammar } from './parser/grammar.js';
import type { Rule, Syntax } from './syntax.js';

const rulesBySymbol = new WeakMap<Grammar, (Rule | undefined)[]>();

/** Runs each node's rule, in source order. */
export function applyRules(parsed: ParsedText, syntax: Syntax, names: Collector): void {
  const { grammar, symbols, count } = parsed.tree;
  const rules = rulesBySymbol.get(grammar) ?? grammar.types.map((type) => syntax.rules[type]);
  rulesBySymbol.set(grammar, rules);
  for (let row = 0; row < count; row++) {
    const rule = rules[symbols[row]];
    if (rule === undefined) continue;
    names.advanceTo(row);
    rule(new SyntaxNode(parsed, row), names);
  }
}
