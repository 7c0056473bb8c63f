import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import { calleeAt, isScript, namesAt, type Source } from "../api/look-up";
import type { ApiHelp, HelpEntry } from "../protocol";
import { html } from "./dom";

/** Completion and hover help for one file. `helpNow` gives those of the Bazel that answered last. */
export function editorHelp(path: string, helpNow: () => ApiHelp | undefined): Extension {
  function sourceAt(state: EditorState, position: number, side: -1 | 1): Source | undefined {
    const help = helpNow();
    const isProse = /String|Comment/.test(syntaxTree(state).resolveInner(position, side).name);
    return help && !isProse ? { help, path, text: state.doc.toString() } : undefined;
  }

  function complete(context: CompletionContext): CompletionResult | null {
    const source = sourceAt(context.state, context.pos, -1);
    const from = context.matchBefore(/\w*/)?.from ?? context.pos;
    if (!source || (from === context.pos && !context.explicit && source.text[from - 1] !== ".")) return null;
    const callee = calleeAt(source, from);
    const keywords = (callee?.keywords ?? []).map((label): Completion => ({
      label,
      apply: isScript(path) ? `${label}: ` : `${label} = `,
      detail: `of ${callee?.name}`,
      boost: 1,
    }));
    const names = namesAt(source, from).map((entry): Completion => ({ label: entry.name, info: () => card(entry) }));
    // A letter here and a letter there would match some name for nearly any new variable, and Enter would take it.
    const typed = source.text.slice(from, context.pos);
    const options = [...keywords, ...names].filter(({ label }) => label.startsWith(typed));
    return { from, options };
  }

  const hover = hoverTooltip(({ state }, position, side): Tooltip | null => {
    const source = sourceAt(state, position, side);
    const word = state.wordAt(position);
    if (!source || !word || isKeyword(source, word.from, word.to)) return null;
    const name = source.text.slice(word.from, word.to);
    const entry = namesAt(source, word.from).find((each) => each.name === name);
    return entry ? { pos: word.from, end: word.to, create: () => ({ dom: card(entry) }) } : null;
  });
  return [
    autocompletion({ override: [complete], icons: false }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
    hover,
  ];
}

/** `visibility` in `visibility = [...]` is not the function of that name. */
function isKeyword({ text, path }: Source, from: number, to: number): boolean {
  return text[from - 1] !== "." && (isScript(path) ? /^:/ : /^ *=(?!=)/).test(text.slice(to, to + 4));
}

function card({ name, description, keywords = [], limit }: HelpEntry): HTMLElement {
  return html(
    "div",
    { class: "help-card" },
    html("p", {}, html("code", {}, name), " ", description),
    keywords.length > 0 && html("p", { class: "quiet" }, `Takes, by name: ${keywords.join(", ")}.`),
    limit && html("p", { class: "limit" }, limit),
  );
}
