import type { Project } from "../project";
import { App } from "./app";
import { byId, html, onClick } from "./dom";
import { Runner } from "./runner";

const dataIn = (id: string): unknown => JSON.parse(byId(id).textContent || "null");

const built = dataIn("built") as { worker: string; lessons: Project[]; notices: string };
const workspace = dataIn("workspace") as Project | null;
const projects = workspace ? [workspace, ...built.lessons] : built.lessons;
const app = new App(new Runner(built.worker), projects);

/** The address names the lesson, so that a link to one can be handed out. */
function setUpProjects(): void {
  const list = byId<HTMLSelectElement>("projects");
  const group = (label: string, members: readonly Project[]) =>
    html("optgroup", { label }, ...members.map(({ id, title }) => html("option", { value: id }, title)));
  list.append(...(workspace ? [group("Workspace", [workspace])] : []), group("Lessons", built.lessons));
  const open = () => {
    const project = projects.find(({ id }) => `#${id}` === location.hash) ?? projects[0];
    list.value = project.id;
    document.title = `${project.title} · rulesim`;
    app.open(project);
  };
  list.addEventListener("change", () => (location.hash = list.value));
  // After a choice with the mouse, the arrow keys should step and not go to another lesson.
  let isPointing = false;
  list.addEventListener("pointerdown", () => (isPointing = true));
  list.addEventListener("blur", () => (isPointing = false));
  list.addEventListener("change", () => isPointing && byId("track").focus());
  addEventListener("hashchange", open);
  open();
}

function setUpTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const apply = (isDark: boolean) => {
    dataset.theme = isDark ? "dark" : "light";
    byId("theme").textContent = isDark ? "Light" : "Dark";
  };
  system.addEventListener("change", () => apply(system.matches));
  onClick("theme", () => apply(dataset.theme !== "dark"));
  apply(system.matches);
}

function setUpHelp(): void {
  const help = byId<HTMLDialogElement>("help");
  byId("notices").textContent = built.notices;
  onClick("help-open", () => help.showModal());
  onClick("help-close", () => help.close());
}

setUpTheme();
setUpHelp();
setUpProjects();
// Edits are kept nowhere else.
addEventListener("beforeunload", (event) => app.hasEdits && event.preventDefault());
