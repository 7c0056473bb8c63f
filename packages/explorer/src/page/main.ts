import type { PageContents } from "../project";
import { App } from "./app";
import { byId, onClick } from "./dom";
import { Notices } from "./notices";
import { Runner } from "./runner";
import { Store } from "./store";

const dataIn = (id: string): unknown => JSON.parse(byId(id).textContent || "null");

function setUpTheme(store: Store): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const apply = (theme = store.preferences.theme ?? (system.matches ? "dark" : "light")) => {
    dataset.theme = theme;
    byId("theme").textContent = theme === "dark" ? "Light" : "Dark";
  };
  system.addEventListener("change", () => apply());
  onClick("theme", () => {
    const theme = dataset.theme === "dark" ? "light" : "dark";
    store.prefer({ theme });
    apply(theme);
  });
  apply();
}

function setUpHelp(licences: string): void {
  const help = byId<HTMLDialogElement>("help");
  byId("licences").textContent = licences;
  onClick("help-open", () => help.showModal());
  onClick("help-close", () => help.close());
}

const built = dataIn("built") as { worker: string; notices: string };
const notices = new Notices();
const store = new Store(notices);
setUpTheme(store);
setUpHelp(built.notices);
void new App(new Runner(built.worker), dataIn("contents") as PageContents, store, notices).start();
