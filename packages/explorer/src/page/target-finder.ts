import { byId, html } from "./dom";

/** The box that suggests labels as its reader types. Enter takes the best one. */
export function setUpFinder(search: (text: string) => Promise<string[]>, choose: (label: string) => void): void {
  const input = byId<HTMLInputElement>("find");

  async function suggest(accepts: (matches: readonly string[]) => boolean): Promise<void> {
    const text = input.value;
    const matches = await search(text.trim()).catch((): string[] => []);
    if (text !== input.value) return;
    byId("matches").replaceChildren(...matches.map((value) => html("option", { value })));
    input.ariaInvalid = String(matches.length === 0);
    if (matches.length === 0 || !accepts(matches)) return;
    input.value = "";
    byId("track").focus();
    choose(matches[0]);
  }

  input.addEventListener("input", (event) => {
    const isPicked = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
    void suggest(([best]) => isPicked && best === input.value);
  });
  input.addEventListener("keydown", ({ key }) => key === "Enter" && void suggest(() => true));
}
