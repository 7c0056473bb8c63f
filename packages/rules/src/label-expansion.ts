import { asRulesimError, type File, type Label, type LabelContext, parseLabel } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

/** Replaces each word of a command that is the label of a known file by its path (LabelExpander). */
export function expandLabels(
  command: string,
  known: ReadonlyMap<Label, readonly File[]>,
  labels: LabelContext,
): string {
  return command.replace(/[\w:/.+-]+/g, (word) => {
    const label = labelOrNothing(word, labels);
    const files = label && known.get(label);
    if (!files) return word;
    if (files.length === 1) return files[0].path;
    const advice = files.length > 1 ? `, please use $(locations ${word}) instead` : "";
    throw new RulesimError(
      `heuristic label expansion found '${word}', which expands to ${files.length} files${advice}`,
    );
  });
}

function labelOrNothing(word: string, labels: LabelContext): Label | undefined {
  try {
    return parseLabel(word, labels);
  } catch (error) {
    asRulesimError(error);
    return undefined;
  }
}
