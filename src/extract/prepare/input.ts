/** What the parser reads: pieces of a source text, each of which remembers where it came from. */
export class ParserInput {
  private buffer: Uint16Array;
  private length = 0;
  private readonly pieceStarts: number[] = [];
  private readonly pieceOrigins: number[] = [];
  private nextOrigin = -1;

  constructor(private readonly source: Uint16Array) {
    this.buffer = new Uint16Array(source.length + 16);
  }

  get units(): Uint16Array {
    return this.buffer.subarray(0, this.length);
  }

  copy(start: number, end: number): void {
    if (start !== this.nextOrigin) {
      this.pieceStarts.push(this.length);
      this.pieceOrigins.push(start);
    }
    this.reserve(end - start);
    const { buffer, source } = this;
    if (end - start > 64) buffer.set(source.subarray(start, end), this.length);
    else for (let from = start, to = this.length; from < end; from++, to++) buffer[to] = source[from];
    this.length += end - start;
    this.nextOrigin = end;
  }

  /** Adds layout or punctuation that the source does not have. */
  insert(text: string): void {
    this.reserve(text.length);
    for (let index = 0; index < text.length; index++) this.buffer[this.length++] = text.charCodeAt(index);
    this.nextOrigin = -1;
  }

  /** The offset in the source of an offset in `units`. */
  origin(offset: number): number {
    const { pieceStarts } = this;
    let low = 0;
    let high = pieceStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (pieceStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return this.pieceOrigins[low] + offset - pieceStarts[low];
  }

  private reserve(units: number): void {
    if (this.length + units <= this.buffer.length) return;
    const larger = new Uint16Array((this.length + units) * 2);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
