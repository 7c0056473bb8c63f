/** A place in a file. Lines and columns start at 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** One line of a traceback. The code of a file itself is named `<toplevel>`. */
export interface Frame {
  readonly name: string;
  readonly location: Location;
}

/** A file's text. Everything else holds offsets into it, and lines are counted only when someone asks. */
export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  offsetOf({ line, column }: Location): number {
    return ((this.lineStarts ??= findLineStarts(this.text))[line - 1] ?? this.text.length) + column - 1;
  }

  locate(offset: number): Location {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - starts[low] + 1 };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return starts;
}
