import type { PackageFiles } from "./generate";

/** Says which of several packages still show the difference. They are asked about together, as one run is slow. */
export type Judge = (candidates: readonly PackageFiles[]) => boolean[];

/** How a file is cut into pieces, and the text between two of them. Whole statements are tried before lines. */
const SEPARATORS = ["\n\n", "\n"];

interface Piece {
  readonly file: string;
  readonly index: number;
}

/** Deletes statements and lines for as long as the difference stays. */
export function shrink(start: PackageFiles, judge: Judge): PackageFiles {
  let files = start;
  for (let before: PackageFiles | undefined; before !== files;) {
    before = files;
    for (const separator of SEPARATORS) files = deleteWhatCanGo(files, separator, judge);
  }
  return files;
}

function deleteWhatCanGo(files: PackageFiles, separator: string, judge: Judge): PackageFiles {
  const without = (pieces: readonly Piece[]) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => {
        const isKept = (_: string, at: number) => !pieces.some(({ file, index }) => file === name && index === at);
        return [name, text.split(separator).filter(isKept).join(separator)];
      }),
    );
  const pieces = Object.entries(files).flatMap(([file, text]) =>
    text.split(separator).flatMap((part, index) => (part === "" ? [] : [{ file, index }])),
  );
  const verdicts = judge(pieces.map((piece) => without([piece])));
  const spare = pieces.filter((_, index) => verdicts[index]);
  if (spare.length === 0) return files;
  // Pieces that can each go may not all go together, so the longest run that can is taken.
  const runs = spare.map((_, index) => without(spare.slice(0, index + 1)));
  return runs[Math.max(0, judge(runs).lastIndexOf(true))];
}
