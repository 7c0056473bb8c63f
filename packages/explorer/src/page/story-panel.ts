import type { Location } from "@rulesim/starlark";
import type { StoryLine } from "@rulesim/explain";
import type { PlacedStory, Subject } from "../protocol";
import { button, byId, html } from "./dom";

export interface StoryLinks {
  canOpen(location: Location): boolean;
  open(location: Location): void;
  choose(subject: Subject): void;
  /** Moves the timeline to where this chapter of a target's story begins. */
  visit(subject: Subject): void;
  close(): void;
}

/** What `rulesim explain` says of the chosen target. */
export class StoryPanel {
  private readonly panel = byId("story");

  constructor(private readonly links: StoryLinks) {}

  hide(): void {
    this.panel.hidden = true;
    this.panel.ariaBusy = "false";
  }

  /** Until the next story comes, a screen reader must not take the one on show for it. */
  markOutdated(): void {
    this.panel.ariaBusy = "true";
  }

  showMessage(label: string, message: string): void {
    this.fill(label, "", [html("p", {}, message)]);
  }

  show({ story, paths }: PlacedStory): void {
    const lines = (list: readonly StoryLine[]): HTMLElement =>
      html(
        "ul",
        {},
        ...list.map((line) =>
          html("li", {}, this.line(line, story.label, paths), line.children && lines(line.children)),
        ),
      );
    const chapters = story.chapters.flatMap(({ phase, title, configuration, sections }) => [
      html(
        "h3",
        { class: phase },
        title,
        button("Go to this step", () => this.links.visit({ label: story.label, configuration }), { class: "link" }),
      ),
      ...sections.flatMap((section) => [html("h4", {}, section.title), lines(section.lines)]),
    ]);
    this.fill(story.label, story.kind, [html("p", {}, story.summary), ...chapters]);
  }

  private fill(label: string, kind: string, content: readonly HTMLElement[]): void {
    const isSameTarget = !this.panel.hidden && this.panel.dataset.label === label;
    const scrollTop = isSameTarget ? (this.panel.lastElementChild?.scrollTop ?? 0) : 0;
    const body = html("div", { class: "body", role: "group", "aria-label": "Story", tabindex: 0 }, ...content);
    const heading = html("h2", {}, html("code", {}, label), html("span", {}, kind));
    this.panel.replaceChildren(html("div", { class: "bar" }, heading, button("Close", this.links.close)), body);
    this.panel.dataset.label = label;
    this.panel.hidden = false;
    this.panel.ariaBusy = "false";
    body.scrollTop = scrollTop;
  }

  private line({ text, isCode, tone, location, label }: StoryLine, own: string, paths: ReadonlyMap<string, string>) {
    const { links } = this;
    const at = label && label !== own ? text.indexOf(label) : -1;
    const words =
      label && at >= 0
        ? [
            text.slice(0, at),
            button(label, () => links.choose({ label }), { class: "link" }),
            text.slice(at + label.length),
          ]
        : [text];
    const place =
      location &&
      links.canOpen(location) &&
      button(`${paths.get(location.file)}:${location.line}`, () => links.open(location), { class: "link place" });
    return html("div", { class: tone }, html(isCode ? "code" : "span", {}, ...words), place);
  }
}
