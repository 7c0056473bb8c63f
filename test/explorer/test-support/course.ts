import { readProjectFile } from "../../typescript/test-support/documents";

/** The lesson that docs/lessons.md writes. Each of its code blocks comes after a line that ends in the file's path. */
export function documentedCourse(): Record<string, string> {
  const blocks = readProjectFile("docs/lessons.md").matchAll(/`(course\/[^`]+)`:\n\n(`{3,})\w*\n([^]*?)^\2$/gm);
  return Object.fromEntries([...blocks].map(([, path, , text]) => [path, text]));
}
