/** Turns offsets, asked for in rising order, into lines and columns from 1. */
export class LineCounter {
  line = 1;
  column = 1;
  private lineStart = 0;
  private lineEnd: number;

  constructor(private readonly text: string) {
    this.lineEnd = text.indexOf('\n');
  }

  moveTo(offset: number): this {
    while (this.lineEnd >= 0 && this.lineEnd < offset) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = this.text.indexOf('\n', this.lineStart);
    }
    this.column = offset - this.lineStart + 1;
    return this;
  }
}
