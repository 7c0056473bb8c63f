import { COMMON_FILES } from "../../scripts/generator/common";
import { generatePackage, placeAs } from "../../scripts/generator/generate";
import { Random } from "../../scripts/generator/random";
import { readActions } from "../../scripts/oracle/entries";
import { SCALE, SEED } from "../hardening/test-support/settings";
import { Repository } from "./test-support/repository";

const PACKAGES = 20;
const ROUNDS = 3 * SCALE;

const EDITS: readonly (readonly [RegExp, string])[] = [
  [/"v"/g, '"w"'],
  [/"-x"/g, '"-y"'],
  [/"a\.txt"/g, '"b.txt"'],
  [/"a"/g, '"b"'],
  [/"opt"|"dbg"/g, '"fastbuild"'],
  [/name\.upper\(\)/g, "name.title()"],
  [/cat \$/g, "tac $"],
  [/^ +(?:args\.|text\.append|deps =|srcs =|cfg =|tags =|toolchains =|attr_aspects =).*\n/gm, ""],
  [/^$/g, "new content"],
];

function edited(random: Random, text: string): string {
  const places = EDITS.flatMap(([pattern, to]) => [...text.matchAll(pattern)].map((match) => ({ match, to })));
  if (places.length === 0) return text;
  const { match, to } = random.pick(places);
  return text.slice(0, match.index) + to + text.slice(match.index + match[0].length);
}

const lines = (text: string) => text.split("\n").filter(Boolean);

/** For each rule, its actions and the content of its transitive sources, as fresh runs of other verbs give them. */
async function observe(repository: Repository): Promise<Map<string, string>> {
  const actions = readActions((await repository.run("aquery -k --output=jsonproto //...")).stdout);
  const graph = await repository.run("cquery -k --output=graph --nograph:factored deps(//...)");
  const edges = [...graph.stdout.matchAll(/"((\S+) \(\w+\))" -> "((\S+) \(\w+\))"/g)];
  const built = lines((await repository.run("cquery -k //...")).stdout);
  const seen = new Map<string, string>();
  for (const label of new Set(built.map((line) => line.split(" ")[0]))) {
    const reached = new Set(built.filter((line) => line.startsWith(`${label} `)));
    for (const node of reached) for (const edge of edges) if (edge[1] === node) reached.add(edge[3]);
    const sources = [...reached].flatMap((node) => /^\/\/(p\d+):([ab]\.txt) /.exec(node)?.slice(1).join("/") ?? []);
    const own = [...actions].filter(([, { owner }]) => owner.startsWith(`${label} `));
    seen.set(label, JSON.stringify([own, sources.sort().map((path) => [path, repository.read(path)])]));
  }
  return seen;
}

test("--output=label holds every target whose actions or sources differ in two fresh runs", async () => {
  const random = new Random(SEED);
  let differing = 0;
  let spared = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const packages = Array.from({ length: PACKAGES }, (_, index) =>
      placeAs(`p${index}`, { ...generatePackage(random.below(1e9)), "b.txt": "" }),
    );
    // An incompatible target is left out of the list on purpose.
    const plain = (text: string) => text.replace(/^ +target_compatible_with =.*\n/gm, "");
    const files = Object.entries<string>(Object.assign({}, ...packages)).map(([path, text]) => [path, plain(text)]);
    const repository = new Repository({ ...COMMON_FILES, ...Object.fromEntries(files) });
    const before = await observe(repository);
    for (const [path, text] of random.some(files, 20)) repository.write({ [path]: edited(random, text) });
    const after = await observe(repository);

    const listed = await repository.affected();
    const mustBeListed = [...after.keys()].filter((label) => before.get(label) !== after.get(label));
    const isListed = (label: string) => listed.includes(label) || listed.includes(label.replace(/:.*/, ":all"));
    expect(mustBeListed.filter((label) => !isListed(label))).toEqual([]);
    differing += mustBeListed.length;
    spared += [...after.keys()].filter((label) => !isListed(label)).length;
  }
  expect(Math.min(differing, spared)).toBeGreaterThan(10 * ROUNDS);
});
