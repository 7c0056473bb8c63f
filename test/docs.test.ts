import { existsSync, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { tempWorkspace } from "./cli/test-support/temp-workspace";
import { codeBlocks, PROJECT, readProjectFile } from "./typescript/test-support/documents";

const pages = readdirSync(join(PROJECT, "docs")).filter((name) => name.endsWith(".md"));
const linksOf = (page: string) =>
  [...readProjectFile(page).matchAll(/\]\((?!https?:)([^)#\s]+)/g)].map(([, target]) => join(dirname(page), target));

test("every link of the manual leads to a file", () => {
  const links = ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap(linksOf);
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((path) => !existsSync(join(PROJECT, path)))).toEqual([]);
});

test("every link of the manual leads to a file that the installed package has", () => {
  const { files } = JSON.parse(readProjectFile("package.json")) as { files: string[] };
  const packed = [...files, "README.md", "LICENSE", "package.json"];
  const links = ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap(linksOf);
  expect(links.filter((path) => !packed.includes(path.split(sep)[0]))).toEqual([]);
});

test("every page can be reached from the README", () => {
  const listed = [...linksOf("README.md"), ...linksOf("docs/testing.md")];
  expect(pages.filter((name) => !listed.includes(join("docs", name)))).toEqual([]);
});

test("the README's commands and example work in an empty folder", async () => {
  const [commands, buildFile, session] = codeBlocks("README.md");
  const folder = tempWorkspace({ "note/BUILD.ts": buildFile });
  // `explore` serves until it is stopped, and has tests of its own.
  const lines = [...commands.matchAll(/^npx rulesim (?!explore)(.*?) +#/gm)].map(([, line]) => line);
  expect(lines).toContain("init");
  for (const line of lines) expect([line, (await folder.run(line)).code]).toEqual([line, 0]);

  const [command, ...shown] = session.split("\n");
  expect((await folder.run(command.replace("$ rulesim ", ""))).stdout).toContain(shown.join("\n"));
});
