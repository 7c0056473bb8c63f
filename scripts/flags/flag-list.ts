import type { ScratchWorkspace } from "../oracle/tools";

/** The facts of one `FlagInfo` of Bazel's bazel_flags.proto. */
export interface ListedFlag {
  readonly name: string;
  readonly isNegatable: boolean;
  readonly commands: readonly string[];
  readonly short: string | undefined;
  readonly isRepeated: boolean;
  readonly effects: readonly string[];
  readonly metadata: readonly string[];
  readonly category: string | undefined;
  readonly oldName: string | undefined;
  readonly default: string | undefined;
  readonly expansion: readonly string[];
  readonly converter: string;
  readonly values: readonly string[];
}

type Field = readonly [number: number, value: number | Buffer];

/** The message has only varints and length-delimited fields. */
function readFields(bytes: Buffer): Field[] {
  let at = 0;
  const varint = () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[at++];
      value += (byte & 127) * 2 ** shift;
      if (byte < 128) return value;
    }
  };
  const fields: Field[] = [];
  while (at < bytes.length) {
    const key = varint();
    const value = varint();
    const isVarint = key % 8 === 0;
    fields.push([key >> 3, isVarint ? value : bytes.subarray(at, at + value)]);
    if (!isVarint) at += value;
  }
  return fields;
}

function readFlag(bytes: Buffer): ListedFlag {
  const fields = readFields(bytes);
  const all = (wanted: number) => fields.filter(([number]) => number === wanted).map(([, value]) => String(value));
  return {
    name: all(1)[0],
    isNegatable: all(2)[0] === "1",
    commands: all(4),
    short: all(5).at(0),
    isRepeated: all(6)[0] === "1",
    effects: all(7),
    metadata: all(8),
    category: all(9).at(0),
    oldName: all(11).at(0),
    default: all(13).at(0),
    expansion: all(14),
    converter: all(15)[0],
    values: all(16),
  };
}

/** Runs Bazel, and gives its standard output. */
export function ask(workspace: ScratchWorkspace, ...args: string[]): string {
  const { code, stdout, stderr } = workspace.bazel(args);
  if (code !== 0) throw new Error(`bazel ${args.join(" ")} exited with ${code}:\n${stderr}`);
  return stdout;
}

export function listFlags(workspace: ScratchWorkspace): ListedFlag[] {
  const collection = Buffer.from(ask(workspace, "help", "flags-as-proto"), "base64");
  return readFields(collection).flatMap(([, value]) => (typeof value === "number" ? [] : readFlag(value)));
}
