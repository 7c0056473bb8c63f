// Writes random TypeScript in the subset that can be exported. Every program is well typed, and ends.

type Type =
  "number" | "string" | "boolean" | "number[]" | "string[]" | "Item" | "Item[]" | "Table" | "Counts" | "Names";

/** Functions and types that every program may use. */
export const PRELUDE = `
type Item = { name: string; size: number; note?: string; parts?: number[] };
type Table = Record<string, number>;
type Counts = Map<string, number>;
type Names = Set<string>;
function scaled(value: number, factor = 2): number { return value * factor % 1000; }
function described({ name, size = 1, ...rest }: { name: string; size?: number; outDir?: string }): string {
  return name + size + Object.keys(rest).join("+");
}
const twice = <T,>(value: T, change: (value: T, turn: number) => T): T => change(change(value, 0), 1);
`;

/** In a form, `$n` is a number, `$s` a string and so on. `$x` is a small whole number, and `$k` a key. */
const HOLES: Record<string, Type> = {
  n: "number",
  s: "string",
  b: "boolean",
  N: "number[]",
  S: "string[]",
  i: "Item",
  I: "Item[]",
  t: "Table",
  m: "Counts",
  e: "Names",
};

const forms = (text: string) => text.trim().split(/\s*\n\s*|\s+;;\s+/);

/** `@n` declares a number. `%0` and `%1` are the form's own variables, and `^n` is a number that may use them. */
const EXPRESSIONS: Record<Type, string[]> = {
  number: forms(`
    $n + $n ;; $n - $n ;; $n * $x ;; $n % 7 ;; $x % -3 ;; $n / 2 ;; $n / 4 + $n / 4 ;; -$n ;; Math.floor($n / 3) ;; Math.ceil($n / 2)
    Math.round($n / 2) ;; Math.trunc($n / 2) ;; Math.abs($n) ;; Math.max($n, $n) ;; Math.min(0, ...$N) ;; $x ** 2 ;; $x & $x ;; $x << 30 ;; $x >>> 28
    $s.length ;; $N.length ;; $s.indexOf($s) ;; $s.lastIndexOf("a") ;; $N.indexOf($n) ;; $m.size ;; $e.size ;; $i.size ;; $b ? $n : $n
    $n || $n ;; $n && $n ;; $N[$x] ?? $n ;; $N.at($x) ?? $n ;; $t[$k] ?? $n ;; $m.get($k) ?? $n ;; $i.parts?.length ?? $n ;; $i.parts?.[0] ?? -1
    $N.reduce((@n, @n) => %0 + %1 - ^n, $n) ;; $N.findIndex((@n) => ^b) ;; $N.find((@n) => ^b) ?? $n ;; $I.find((@i) => ^b)?.size ?? 0
    scaled($n) ;; scaled($n, $b ? 3 : undefined) ;; twice($n, (@n) => %0 + $x) ;; Number($b) ;; parseInt($s, 10) || 0 ;; Number("1.5") + $n`),
  string: forms(`
    $s + $s ;; $s + $n ;; $n + $s ;; \`<#{$s}|#{$n}>\` ;; \`{#{$b}}%#{$N}\` ;; \`#{$i.note}\` ;; String($n) ;; $n.toString() ;; $b ? $s : $s
    $s || $s ;; $s && $s ;; $s.slice($x) ;; $s.slice($x, $x) ;; $s.substring($x, $x) ;; $s.charAt($x) ;; $s.at($x) ?? "-" ;; $s[$x] ?? "-"
    $s.trim() ;; $s.trimStart() ;; $k.toUpperCase() ;; $s.padStart(6, $s) ;; $s.padEnd(4) ;; $s.repeat(2) ;; $s.replace($s, $s) ;; $s.replaceAll("a", $s)
    $S.join($s) ;; $N.join() ;; $i.name ;; $i.note ?? $s ;; $i.note?.trim() ?? $s ;; $S[$x] ?? $s ;; JSON.stringify($I) ;; JSON.stringify($t, null, 2)
    described({ name: $s }) ;; described({ name: $s, size: $n, outDir: $s }) ;; twice($s, (@s, @n) => %0 + %1) ;; typeof ($b ? $n : $s) ;; $S.findLast((@s) => ^b) ?? ""`),
  boolean: forms(`
    $n < $n ;; $n >= $n ;; $n === $n ;; $s !== $s ;; $s < $s ;; !$b ;; !$n ;; !$s ;; !$N ;; !!$i.parts ;; Boolean($t) ;; !$N.length ;; $s.length > 0
    $b && $b ;; $b || $b ;; $s.includes($s) ;; $s.startsWith($s) ;; $s.endsWith($s) ;; $N.includes($n) ;; $m.has($k) ;; $e.has($s) ;; $k in $t
    $N.some((@n) => ^n) ;; $S.every((@s, @n) => ^b) ;; $I.some((@i) => %0.parts) ;; $i.note === undefined ;; $k.localeCompare($k) < 0`),
  "number[]": forms(`
    [$n, $n] ;; [...$N, $n, ...$N] ;; $N.concat($N, $n) ;; $N.slice($x) ;; $N.slice($x, $x) ;; $N.map((@n) => ^n) ;; $S.map((@s, @n) => ^n)
    $N.filter((@n) => ^b) ;; $N.filter(Boolean) ;; $N.filter((@n) => %0 - $x).map((@n) => %1 + $n) ;; $N.flatMap((@n) => ^N) ;; [$N, $N].flat() ;; $N.map(scaled)
    [...$N].sort() ;; $N.toSorted((a, b) => b - a) ;; [...$N].reverse() ;; Object.values($t) ;; [...$m.values()] ;; $i.parts ?? $N ;; $i.parts || $N
    Array.from({ length: 3 }, (_, @n) => ^n) ;; $I.map(({ size, parts = [] }) => size + parts.length) ;; $N.map((@n) => { if (^b) return ^n; return ^n; })`),
  "string[]": forms(`
    [$s, $s] ;; [...$S, ...$S] ;; $s.split($s) ;; $s.split("a") ;; [...$s] ;; $S.map((@s) => ^s) ;; $N.map(String) ;; $S.filter((@s) => ^s) ;; [...$S].sort()
    Object.keys($t) ;; [...$m.keys()] ;; [...$e] ;; Object.entries($t).map(([@s, @n]) => ^s) ;; [$k, $k, $k].sort((a, b) => a.localeCompare(b)) ;; $b ? $S : []`),
  Item: forms(
    `{ name: $s, size: $n } as Item ;; { name: $s, size: $n, note: $s, parts: $N } as Item ;; { ...$i, size: $n } ;; $I[$x] ?? $i ;; { ...$i, ...($b && { note: $s }) }`,
  ),
  "Item[]": forms(
    `[$i, $i] ;; $I.filter((@i) => ^b) ;; $N.map((@n): Item => ^i) ;; $I.toSorted((a, b) => a.size - b.size || a.name.length - b.name.length)`,
  ),
  Table: forms(
    `{ ...$t, b: $n } as Table ;; { ...$t, ...$t } ;; { [$k]: $n } as Table ;; Object.fromEntries($m) ;; Object.fromEntries($S.map((@s, @n) => [%0, ^n]))`,
  ),
  Counts: forms(`new Map(Object.entries($t)) ;; new Map($m).set($k, $n) ;; new Map($S.map((@s) => [%0, ^n]))`),
  Names: forms(`new Set($S) ;; new Set($e).add($s)`),
};

const LITERALS: Record<Type, string[]> = {
  number: ["0", "1", "2", "-3", "10", "9", "-7", "0.5"],
  string: ['""', '"a"', '"banana"', '" a b "', '"é"', '"naïve ✓"', '"12px"', '"$&$$"', `'"{}\\\\'`, '"10"', '"9"'],
  boolean: ["true", "false"],
  "number[]": ["[]", "[0]", "[10, 9, -1, 2]"],
  "string[]": ["[]", '[""]', '["b", "10", "a", "9", "b"]'],
  Item: ['{ name: "x", size: 0 }', '{ name: "y", size: 3, note: "", parts: [] }'],
  "Item[]": ["[]", '[{ name: "p", size: 2, parts: [1] }, { name: "q", size: 1 }]'],
  Table: ["{}", "{ b: 1, a: 0 }"],
  Counts: ["new Map()", 'new Map([["b", 1], ["a", 0]])'],
  Names: ["new Set()", 'new Set(["b", "a"])'],
};

/** `&n` is a variable that may be changed, and `$B` a block. `log` is the program's result. */
const STATEMENTS = forms(`
  log.push($s); ;; log.push(String($n), ...$S); ;; log.push(\`#{$b}\`); ;; &n = $n; ;; &n += $x; ;; &n++; ;; &s += $k; ;; &s ||= $s; ;; &n %= 5;
  &N.push($n); ;; &N.unshift($n); ;; log.push(\`#{&N.pop()}\`); ;; &N.sort(); ;; &N.reverse(); ;; &N.splice($x, 1, $n); ;; &i.size = $n; ;; &i.note ??= $s;
  &t[$k] = $n; ;; delete &t[$k]; ;; &m.set($k, $n); ;; &m.delete($k); ;; &e.add($s); ;; (&i.parts ??= []).push($x); ;; $b && log.push($s);
  if ($b) $B else $B ;; if ($N) $B ;; if ($s) $B else if ($n) $B ;; if ($i.parts) $B ;; $B
  for (const @n of $N.slice(0, 3)) { if (^b) continue; $B if (^b) break; } ;; for (const [@s, @n] of [...$m].slice(0, 3)) $B ;; for (const @s in { ...$t }) $B
  for (let @n = $x; %0 < 3; %0++) $B ;; for (let @n = 4; %0 >= 0; %0 -= 2) $B ;; $S.slice(0, 3).forEach((@s, @n) => { if (^b) return; $B });
  switch ($k as string) { case "a": case "b": $B break; case "10": $B default: $B } ;; switch ($n) { case 0: if ($b) break; $B break; case 1: $B }
  { const [@s = "none", ...@S] = $S; $B } ;; { const { name: @s, note: @s = "d", ...rest } = $i; log.push(Object.keys(rest).join()); $B }
  { const run = (@n: number) => { $B return ^n; }; log.push(String(run($n) + run($x))); }
  { const later: (() => string)[] = []; for (const @n of [1, 2]) { const @s = $s; later.push(() => ^s + %0 + %1); } log.push(...later.map((f) => f())); }`);

/** Few, so that they hide each other, and some that Starlark has a use for. */
const NAMES = ["item", "value", "fooBar", "foo_bar", "list", "str", "len", "pass", "index"];
const KEYS = ['"a"', '"b"', '"B"', '"10"', '"9"', '"a_b"'];

interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly isMutable: boolean;
}

export class ProgramWriter {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** The body of a function that returns an array of strings. */
  program(): string {
    const variables = Object.entries(HOLES).map(([hole, type]) => ({
      name: `my${hole}${type.length}`,
      type,
      isMutable: true,
    }));
    const declarations = variables.map(({ name, type }) => `let ${name}: ${type} = ${this.literal(type)};`);
    const ending = "log.push(JSON.stringify([myn6, mys6, myN8, myi4, myt5, [...mym6], [...mye5]]));";
    const statements = Array.from({ length: 5 }, () => this.fill(this.pick(STATEMENTS), variables, 3));
    return ["const log: string[] = [];", ...declarations, ...statements, ending, "return log;"].join("\n");
  }

  /** mulberry32. */
  private below(limit: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    const stirred = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61));
    return ((stirred ^ (stirred >>> 14)) >>> 0) % limit;
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  private literal(type: Type): string {
    return `(${this.pick(LITERALS[type])} as ${type})`;
  }

  private expression(type: Type, scope: readonly Variable[], depth: number): string {
    if (depth > 0 && this.below(4) > 0) return `(${this.fill(this.pick(EXPRESSIONS[type]), scope, depth - 1)})`;
    const variables = scope.filter((variable) => variable.type === type).slice(-2);
    // A copy, so that no loop runs over what its body changes, and no two variables share a value.
    const copied = (name: string) =>
      ({ "number[]": `[...${name}]`, Item: `({ ...${name}, parts: ${name}.parts?.slice() ?? [] } as Item)` })[
        type as string
      ] ?? `(${name} as ${type})`;
    return variables.length > 0 && this.below(3) > 0 ? copied(this.pick(variables).name) : this.literal(type);
  }

  private block(scope: readonly Variable[], depth: number): string {
    const simple = STATEMENTS.filter((form) => depth > 1 || !form.includes("$B"));
    const type = this.pick(Object.values(HOLES));
    const name = this.pick(NAMES);
    const outer = scope.filter((variable) => variable.name !== name);
    const inner = [...outer, { name, type, isMutable: true }];
    const statements = [1, 2].map(() => this.fill(this.pick(simple), inner, Math.max(1, depth - 1)));
    return `{\nlet ${name}: ${type} = ${this.expression(type, outer, 2)};\n${statements.join("\n")}\n}`;
  }

  private fill(form: string, outer: readonly Variable[], depth: number): string {
    const start = this.below(NAMES.length);
    const own = (form.match(/@\w/g) ?? []).map((hole, position) => ({
      name: NAMES[(start + position) % NAMES.length],
      type: HOLES[hole[1]],
      isMutable: false,
    }));
    // Its own names are hidden in the whole form, since JavaScript forbids reading one before its declaration.
    const outside = outer.filter(({ name }) => !own.some((variable) => variable.name === name));
    let declared = 0;
    const filled = form.replace(/[$&@^][a-zA-Z]|%\d/g, (hole) => {
      const scope = hole[0] === "^" || hole === "$B" ? [...outside, ...own.slice(0, declared)] : outside;
      const type = HOLES[hole[1]];
      if (hole[0] === "%") return own[Number(hole[1])].name;
      if (hole[0] === "@") return own[declared++].name;
      if (hole[0] === "&")
        return this.pick(scope.filter((variable) => variable.isMutable && variable.type === type)).name;
      if (hole === "$x") return `(${this.below(9) - 3})`;
      if (hole === "$k") return `(${this.pick(KEYS)} as string)`;
      return hole === "$B" ? this.block(scope, depth) : this.expression(type, scope, depth);
    });
    return filled.replaceAll("#{", "${");
  }
}
