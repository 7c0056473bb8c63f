import { createType, RulesimError, type Value } from "@rulesim/starlark";

/** `3beta2` is 3, "beta" and 2. */
type Component = readonly [number: number, letters: string, suffix: number];

interface DottedVersion {
  readonly text: string;
  /** Without trailing zeros, since 1.0 equals 1. */
  readonly components: readonly Component[];
}

const ZERO: Component = [0, "", 0];
const COMPONENT = /^(\d+)(?:([a-z0-9]*?)(\d+)?)$/i;
const DESCRIPTION = /^[a-z]\w*$/i;

function parse(text: string): DottedVersion {
  const components: Component[] = [];
  for (const part of text.split(".")) {
    // A word, as in 7.3.beta, ends what counts.
    if (components.length > 0 && DESCRIPTION.test(part)) break;
    const match = COMPONENT.exec(part);
    if (!match) throw new RulesimError(`Dotted version components must all start with a number, but got '${text}'`);
    components.push([Number(match[1]), match[2], Number(match[3] ?? 0)]);
  }
  while (components.length > 0 && compareComponents(components[components.length - 1], ZERO) === 0) components.pop();
  return { text, components };
}

function compareComponents([number, letters, suffix]: Component, other: Component): number {
  if (number !== other[0]) return Math.sign(number - other[0]);
  if (letters === other[1]) return Math.sign(suffix - other[2]);
  // A release comes after its betas.
  return letters === "" || (other[1] !== "" && letters > other[1]) ? 1 : -1;
}

function compareVersions({ components: a }: DottedVersion, { components: b }: DottedVersion): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const order = compareComponents(a[i] ?? ZERO, b[i] ?? ZERO);
    if (order !== 0) return order;
  }
  return 0;
}

const type = createType<DottedVersion>({
  name: "DottedVersion",
  repr: ({ text }) => text,
  parts: ({ components }) => [JSON.stringify(components)],
  compare: compareVersions,
  methods: { compare_to: ["other: DottedVersion, /", compareVersions] },
});

/** `apple_common.dotted_version`. */
export const parseDottedVersion = (text: string): Value => type.tag(parse(text));
