import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { python } from "@codemirror/lang-python";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { lintGutter } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  tooltips,
  WidgetType,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { isScript } from "../api/look-up";
import type { Problem } from "../protocol";
import { byId, html } from "./dom";

const MAX_NOTE_LINES = 8;

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], class: "syntax-keyword" },
  { tag: [tags.string, tags.special(tags.string), tags.number], class: "syntax-literal" },
  { tag: tags.comment, class: "syntax-comment" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "syntax-call" },
]);

/** Decorations that an effect replaces, and that follow the text until then. */
function layer() {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => effects.find((effect) => effect.is(replace))?.value ?? marks.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { replace, field };
}

export const litLine = layer();
export const notes = layer();

/** A problem's message under its line, so that nobody has to hover to read it. */
export class Note extends WidgetType {
  constructor(private readonly problem: Problem) {
    super();
  }

  toDOM(): HTMLElement {
    const { severity, message } = this.problem;
    const lines = message.split("\n");
    const text = [...lines.slice(0, MAX_NOTE_LINES), ...(lines.length > MAX_NOTE_LINES ? ["…"] : [])].join("\n");
    const heading = { error: "Error: ", warning: "Warning: ", failure: "Test failed: " }[severity];
    return html("div", { class: `note ${severity}` }, html("b", {}, heading), text);
  }
}

/** On a narrow screen the window scrolls too, and a step must not pull it away from what its reader is reading. */
const scrollOnlyTheEditor = EditorView.scrollHandler.of((view, { head }) => {
  if (view.hasFocus) return false;
  const { top, bottom } = view.lineBlockAt(head);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight * 0.8) view.scrollDOM.scrollTop = top - clientHeight / 3;
  return true;
});

export function extensionsFor(path: string, name: string): Extension {
  // Tab indents, so Escape is the keyboard's way out.
  const leave = { key: "Escape", run: () => (byId("track").focus(), true) };
  return [
    isScript(path) ? javascript({ typescript: true }) : /\.(?:txt|md)$/.test(path) ? [] : python(),
    indentUnit.of(isScript(path) ? "  " : "    "),
    // The panel would cut a tooltip off.
    tooltips({ parent: byId("tooltips") }),
    lintGutter(),
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    syntaxHighlighting(COLOURS),
    keymap.of([leave, ...defaultKeymap, ...historyKeymap, indentWithTab]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" }),
    scrollOnlyTheEditor,
    litLine.field,
    notes.field,
  ];
}
