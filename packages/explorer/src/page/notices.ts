import { button, byId, html } from "./dom";

export interface NoticeOptions {
  readonly action?: readonly [text: string, act: () => void];
  /** It is about the page, and stays when another project is opened. */
  readonly isLasting?: boolean;
}

/** Messages under the header, each until it is acted on or closed. */
export class Notices {
  private readonly shown = new Map<string, { element: HTMLElement; text: string; isLasting: boolean }>();

  /** Takes the place of the last one on the same topic. */
  show(topic: string, text: string, { action, isLasting = false }: NoticeOptions = {}): void {
    if (!action && this.shown.get(topic)?.text === text) return;
    this.hide(topic);
    const act = () => {
      this.hide(topic);
      action?.[1]();
    };
    const close = button("Close", () => this.hide(topic));
    const element = html(
      "p",
      { "data-topic": topic },
      html("span", {}, text),
      action && button(action[0], act, { class: "primary" }),
      close,
    );
    this.shown.set(topic, { element, text, isLasting });
    byId("notices").append(element);
  }

  hide(topic: string): void {
    this.shown.get(topic)?.element.remove();
    this.shown.delete(topic);
  }

  hideAllButLasting(): void {
    for (const [topic, { isLasting }] of this.shown) if (!isLasting) this.hide(topic);
  }
}
