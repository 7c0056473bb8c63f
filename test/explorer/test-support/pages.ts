import type { PageContents, Project } from "@rulesim/explorer";
import { unzipSync } from "fflate";
import type { RunRequest } from "../../../packages/explorer/src/protocol";
import { Session } from "../../../packages/explorer/src/worker/session";
import { TempFolder } from "../../cli/test-support/temp-workspace";

/** The page that `rulesim explore --output` writes in a folder, and what it was filled with. */
export async function writtenPage(folder: TempFolder, flags = "") {
  const { code, stderr } = await folder.run(`explore --output=page.html ${flags}`, {
    env: { HOME: "/home/of-the-teacher" },
  });
  if (code !== 0) throw new Error(stderr);
  const page = folder.read("page.html");
  folder.remove("page.html");
  const [, json] = /<script id="contents" type="application\/json">(.*?)<\/script>/s.exec(page) ?? [];
  return { page, contents: JSON.parse(json) as PageContents };
}

/** The paths of `edits` are relative. */
type Changes = Partial<Omit<RunRequest, "edits">> & { edits?: Record<string, string | null> };

export function requestFor(project: Project, { edits = {}, ...others }: Changes): RunRequest {
  return {
    project,
    edits: new Map(Object.entries(edits).map(([path, text]) => [`${project.root}/${path}`, text])),
    command: project.command,
    hasConsent: false,
    showsOtherRepositories: false,
    showsTestSteps: project.lesson?.showsTestSteps ?? true,
    ...others,
  };
}

/** What the page's worker reports, with no browser. */
export const reportOn = (project: Project, changes: Changes = {}) => new Session().run(requestFor(project, changes));

export function unzipped(zip: Uint8Array): TempFolder {
  return new TempFolder(Object.fromEntries(Object.entries(unzipSync(zip)).filter(([path]) => !path.endsWith("/"))));
}
