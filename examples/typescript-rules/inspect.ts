// Runs each phase alone, from a script: npx ts-node inspect.ts
import { openWorkspace } from "rulesim";

const ws = openWorkspace(".");

const graph = ws.load("//app:all");
console.log("Loading declared", graph.filterNodes((label) => label.startsWith("//app:")).join(" "));

for (const mode of ["fastbuild", "opt"]) {
  const { files } = ws.analyze("//app:licences", { flags: { compilation_mode: mode } });
  console.log(`Under ${mode}, analysis plans`, files.toList()[0].path);
}

for (const { label, status } of ws.test("//tests/binary:all")) console.log(label, status);
