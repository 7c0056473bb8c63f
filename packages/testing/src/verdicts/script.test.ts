import { call, elements, getField } from "@rulesim/starlark";
import { readScript, resultScript } from "./script";

const [first, second] = elements(call(getField("é", "elems") ?? null, [])) as string[];

test.each([
  ["#!/bin/sh\nexit 0", 0, ""],
  ["#!/usr/bin/env bash\n# all is well\n\nexit 0\n", 0, ""],
  ["#!/bin/sh\necho \\a\\ \\$\\(\necho \necho b\nexit 1\n", 1, "a $(\n\nb"],
  [`#!/bin/sh\necho \\${first}\\${second}\nexit 1\n`, 1, "é"],
  ["#!/bin/sh\ncat <<'EOF'\n$(rm x)\nexit 0\nEOF\nexit 1\n", 1, "$(rm x)\nexit 0"],
  ["#!/bin/sh\necho \"a b\" 'c;d'\nexit 256", 0, "a b c;d"],
])("reads %j", (script, exitCode, output) => expect(readScript(script)).toEqual({ exitCode, output }));

test.each([
  "",
  "exit 0",
  "#!/bin/sh\n",
  "#!/usr/bin/python\nexit 0",
  "#!/bin/sh -n\nexit 1",
  "#!/bin/sh\nset -e\nfalse\nexit 0",
  "#!/bin/sh\nexit 0 && false",
  "#!/bin/sh\nexit $?",
  "#!/bin/sh\necho a; exit 1\nexit 0",
  "#!/bin/sh\necho a > file\nexit 0",
  '#!/bin/sh\necho "${X?}"\nexit 0',
  "#!/bin/sh\necho `false`\nexit 0",
  "#!/bin/sh\necho a \\\nexit 1",
  "#!/bin/sh\necho 'a\nexit 0",
  "#!/bin/sh\nechoes\nexit 0",
  "#!/bin/sh\ncat <<EOF\n$(false)\nEOF\nexit 0",
  "#!/bin/sh\ncat <<'EOF'\nexit 0",
  "#!/bin/sh\ncat <<'EOF'\nEOF\nfalse\nEOF\nexit 0",
])("does not guess at %j", (script) => expect(readScript(script)).toBeUndefined());

test("reads back the messages that it writes", () => {
  const pieces = ["", "'", '"', "\\", "\n", "$", "exit 0", ";"];
  for (const output of pieces.flatMap((a) => pieces.flatMap((b) => pieces.map((c) => a + b + c)))) {
    expect(readScript(resultScript([output]))).toEqual({ exitCode: 1, output });
  }
});
