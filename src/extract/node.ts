import type { FlatTree } from './parser/flatten.js';
import type { ParserInput } from './input.js';

export interface ParsedText {
  tree: FlatTree;
  input: ParserInput;
  text: string;
}

/** A view of one row of a flat tree. Only the nodes that a rule asks about are ever made. */
export class SyntaxNode {
  constructor(
    private readonly parsed: ParsedText,
    readonly row: number,
  ) {}

  /** As the grammar names it; a keyword or punctuation mark is in double quotes. */
  get type(): string {
    const { tree } = this.parsed;
    return tree.grammar.types[tree.symbols[this.row]];
  }

  /** An offset in the source text, as is `end`. */
  get start(): number {
    return this.parsed.input.origin(this.parsed.tree.starts[this.row]);
  }

  get end(): number {
    const { tree, input } = this.parsed;
    const isMissing = tree.ends[this.row] === tree.starts[this.row];
    return isMissing ? this.start : input.origin(tree.ends[this.row] - 1) + 1;
  }

  /** Empty for a node that only the outline has. */
  get text(): string {
    const { start } = this;
    return start < 0 ? '' : this.parsed.text.slice(start, this.end);
  }

  /** The first row past this node's descendants. */
  get after(): number {
    return this.parsed.tree.afters[this.row];
  }

  get parent(): SyntaxNode | undefined {
    return this.row === 0 ? undefined : this.at(this.parsed.tree.parents[this.row]);
  }

  get firstChild(): SyntaxNode | undefined {
    return this.row + 1 < this.after ? this.at(this.row + 1) : undefined;
  }

  get nextSibling(): SyntaxNode | undefined {
    const { afters, parents } = this.parsed.tree;
    return this.row > 0 && this.after < afters[parents[this.row]] ? this.at(this.after) : undefined;
  }

  /** All of them, or those of one type. */
  children(type?: string): SyntaxNode[] {
    const { afters, symbols, grammar } = this.parsed.tree;
    const children: SyntaxNode[] = [];
    for (let row = this.row + 1; row < afters[this.row]; row = afters[row]) {
      if (type === undefined || grammar.types[symbols[row]] === type) children.push(this.at(row));
    }
    return children;
  }

  child(type: string): SyntaxNode | undefined {
    const { afters, symbols, grammar } = this.parsed.tree;
    for (let row = this.row + 1; row < afters[this.row]; row = afters[row]) {
      if (grammar.types[symbols[row]] === type) return this.at(row);
    }
    return undefined;
  }

  field(name: string): SyntaxNode | undefined {
    const { afters, fields, grammar } = this.parsed.tree;
    const id = grammar.fieldIds.get(name);
    for (let row = this.row + 1; row < afters[this.row]; row = afters[row]) {
      if (fields[row] === id) return this.at(row);
    }
    return undefined;
  }

  fields(name: string): SyntaxNode[] {
    const { afters, fields, symbols, grammar } = this.parsed.tree;
    const id = grammar.fieldIds.get(name);
    const children: SyntaxNode[] = [];
    for (let row = this.row + 1; row < afters[this.row]; row = afters[row]) {
      if (fields[row] === id && grammar.types[symbols[row]] !== '","') children.push(this.at(row));
    }
    return children;
  }

  private at(row: number): SyntaxNode {
    return new SyntaxNode(this.parsed, row);
  }
}

/** Which children of a pattern may bind a name, by the pattern's type: those in one field, or `*` for all. */
export type PatternShapes = Record<string, string>;

/** The nodes at the tips of a destructuring pattern. It does not recurse, since patterns may nest without limit. */
export function patternTips(pattern: SyntaxNode | undefined, shapes: PatternShapes): SyntaxNode[] {
  const tips: SyntaxNode[] = [];
  const pending = pattern ? [pattern] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const shape = shapes[node.type];
    if (shape === undefined) {
      tips.push(node);
      continue;
    }
    const parts = shape === '*' ? node.children() : node.fields(shape);
    for (const part of parts.reverse()) pending.push(part);
  }
  return tips;
}
