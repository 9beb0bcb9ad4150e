import type { Collector } from './collector.js';
import { SyntaxNode, type ParsedText } from './node.js';
import type { Syntax } from './syntax.js';

const NAME_TYPE = /^(?:name|constant|\w*identifier)$/;
const AFTER_NAME = /^[({<:=;,]$|^(?:extends|implements)$/;
const TYPE_END = /^(?:[*&>\]]|\w+)$/;
const NOT_A_TYPE = new Set(['new', 'else', 'return', 'do']);
const NOT_A_NAME = new Set(['if', 'for', 'foreach', 'while', 'switch', 'catch', 'using', 'lock', 'synchronized', 'function', 'extends']);
const LONGEST_PARAMETER_LIST = 128;

/** The tokens that lie directly in an error, with those around them: the parser may have split a declaration anywhere. */
function leavesOf(parsed: ParsedText): { leaves: SyntaxNode[]; loose: number[] } {
  const { count, afters, symbols, parents, grammar } = parsed.tree;
  const leaves: SyntaxNode[] = [];
  const loose: number[] = [];
  for (let row = 1; row < count; row++) {
    if (afters[row] !== row + 1 || grammar.types[symbols[row]].endsWith('comment')) continue;
    if (grammar.types[symbols[parents[row]]] === 'ERROR') loose.push(leaves.length);
    leaves.push(new SyntaxNode(parsed, row));
  }
  return { leaves, loose };
}

function opensBody(leaves: SyntaxNode[], open: number): boolean {
  let depth = 0;
  for (let index = open; index < Math.min(leaves.length, open + LONGEST_PARAMETER_LIST); index++) {
    const { type } = leaves[index];
    if (type === '"("') depth++;
    else if (depth === 0 || type === '";"') return false;
    else if (type === '")"' && --depth === 0) return leaves[index + 1]?.type === '"{"';
  }
  return false;
}

/** Finds the names that the parser left loose in code with errors, by the tokens around them. */
export function recoverNames(parsed: ParsedText, syntax: Syntax, names: Collector): void {
  const { leaves, loose } = leavesOf(parsed);
  for (const index of new Set(loose.flatMap((at) => [at, at + 1]))) {
    const name = leaves[index];
    if (index === 0 || !name || !NAME_TYPE.test(name.type) || NOT_A_NAME.has(name.text)) continue;
    const before = leaves[index - 1].text;
    if (Object.hasOwn(syntax.introducers, before)) {
      if (AFTER_NAME.test(leaves[index + 1]?.text ?? ';')) names.add(name, syntax.introducers[before]);
    } else if (syntax.hasBareFunctions && TYPE_END.test(before) && !NOT_A_TYPE.has(before) && opensBody(leaves, index + 1)) {
      names.add(name, 'function');
    }
  }
}
