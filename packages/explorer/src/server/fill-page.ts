import type { Project } from "../project";

const SLOT = '<script id="workspace" type="application/json">';

/** Puts a workspace into the built page, which already has the lessons. */
export function fillPage(template: string, workspace: Project | undefined): string {
  // With no `<` in it, no text can end the element or open a comment.
  const json = JSON.stringify(workspace ?? null).replaceAll("<", "\\u003c");
  return template.replace(SLOT, () => SLOT + json);
}
