import { buildFile, libraryBuildFile } from "./build-file";
import { definitions } from "./definitions";
import { plantMistake } from "./mistakes";
import { Random } from "./random";
import { PACKAGE, paragraphs } from "./starlark-text";

/** A package's files by their paths in it, with `PACKAGE` for its name. */
export type PackageFiles = Readonly<Record<string, string>>;

const PERCENT_WITH_A_MISTAKE = 33;

export function generatePackage(seed: number): PackageFiles {
  const random = new Random(seed);
  const { shapes, blocks } = definitions(random);
  const files = {
    "defs.bzl": paragraphs(blocks),
    BUILD: paragraphs(buildFile(random, shapes)),
    "lib/BUILD": paragraphs(libraryBuildFile(random, shapes[0])),
    "a.txt": "",
  };
  return random.chance(PERCENT_WITH_A_MISTAKE) ? plantMistake(random, files) : files;
}

/** The files as a workspace holds them. */
export function placeAs(name: string, files: PackageFiles): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${name}/${path}`, text.replaceAll(PACKAGE, name)]),
  );
}
