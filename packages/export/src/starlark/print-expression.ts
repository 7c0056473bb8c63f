// Lays expressions out so that buildifier leaves them as they are.
import type { Clause, Comments, Comprehension, Expression, Item } from "./syntax";

const WIDTH = 100;
/** A long line reads better than a short expression that is torn apart at its end. */
const NEVER_BROKEN = 50;
export const INDENT = "    ";

const PRECEDENCE = [
  ["or"],
  ["and"],
  ["not"],
  ["==", "!=", "<", ">", "<=", ">=", "in", "not in"],
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "//", "%"],
];
const levelOfOperator = (operator: string) => PRECEDENCE.findIndex((row) => row.includes(operator)) + 2;
const LEVEL = { lambda: 0, choice: 1, comparison: levelOfOperator("=="), sign: 20, primary: 21 };

function levelOf(value: Expression): number {
  if (value.kind === "lambda" || value.kind === "choice") return LEVEL[value.kind];
  if (value.kind === "binary") return levelOfOperator(value.operator);
  if (value.kind === "unary") return value.operator === "not" ? levelOfOperator("not") : LEVEL.sign;
  return value.kind === "literal" && value.text.startsWith("-") ? LEVEL.sign : LEVEL.primary;
}

const ESCAPES: Partial<Record<string, string>> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const escape = (character: string) => ESCAPES[character] ?? `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;

export function quote(text: string, isBlock = false): string {
  if (isBlock) return `"""${text.replace(/\\|"(?="|$)|[^\n -~\x80-\uffff]/g, escape)}"""`;
  const escaped = (special: RegExp) => text.replace(special, escape);
  // buildifier keeps single quotes around a text that has double ones.
  if (text.includes('"') && !text.includes("'")) return `'${escaped(/\\|[^ -~\x80-\uffff]/g)}'`;
  return `"${escaped(/["\\]|[^ -~\x80-\uffff]/g)}"`;
}

export const commentLine = (text: string): string => `# ${text}`.trimEnd();

export function withComments(text: string, { before = [], after }: Comments, indent: string): string {
  const above = before.map((line) => `${indent}${commentLine(line)}\n`).join("");
  return `${above}${indent}${text}${after === undefined ? "" : `  ${commentLine(after)}`}\n`;
}

/** Where an expression starts. Without a place, it is written on one line if it can be. */
interface Place {
  readonly indent: string;
  readonly column: number;
}

function advance(place: Place | undefined, text: string): Place | undefined {
  const lineStart = text.lastIndexOf("\n") + 1;
  return place && { ...place, column: (lineStart > 0 ? 0 : place.column) + text.length - lineStart };
}

/** Text, or an expression with the least precedence that it may have without brackets. */
type Piece = string | readonly [Expression, number];

const isAtom = ({ value, keyword, star }: Item) =>
  !keyword &&
  !star &&
  (["name", "literal", "string"].includes(value.kind) ||
    ("items" in value && value.kind !== "call" && value.items.length === 0));

export class ExpressionPrinter {
  constructor(private readonly isBuildFile: boolean) {}

  print(value: Expression, place?: Place): string {
    if (!place) return this.layOut(value, undefined);
    const flat = this.layOut(value, undefined);
    const fits = place.column + flat.length <= WIDTH || flat.length <= NEVER_BROKEN;
    return fits && !flat.includes("\n") ? flat : this.layOut(value, place);
  }

  /** The target of a loop or an assignment, which needs no brackets. */
  target(value: Expression): string {
    if (value.kind !== "tuple" || value.items.length < 2) return this.print(value);
    return value.items.map((item) => this.print(item.value)).join(", ");
  }

  /** Items between brackets: on one line if they fit, and else one on each. */
  sequence(brackets: string, items: readonly Item[], place: Place | undefined, isTall = false): string {
    const [open, close] = brackets;
    const hasComments = items.some(({ before, after }) => before?.length || after !== undefined);
    const isBuildList = this.isBuildFile && items.length > 1 && !(open === "(" && items.every(isAtom));
    const flat = `${open}${items.map((item) => this.item(item, undefined)).join(", ")}${close}`;
    const mustBreak = isTall || hasComments || isBuildList;
    const fits =
      !place || (!flat.includes("\n") && (place.column + flat.length <= WIDTH || flat.length <= NEVER_BROKEN / 2));
    if (items.length === 0 || (!mustBreak && fits)) return flat;
    const [{ value: only, keyword }] = items;
    const isHugged =
      items.length === 1 && open === "(" && !keyword && ["list", "dict", "comprehension"].includes(only.kind);
    if (isHugged && !mustBreak) return `${open}${this.item(items[0], advance(place, open))}${close}`;
    const indent = (place?.indent ?? "") + INDENT;
    const lines = items.map((item, position) => {
      const text = this.item(item, { indent, column: indent.length + 1 });
      const comma = item.star && position === items.length - 1 && open === "(" ? "" : ",";
      return withComments(text + comma, item, indent);
    });
    return `${open}\n${lines.join("")}${place?.indent ?? ""}${close}`;
  }

  private item({ key, keyword, star, value }: Item, place: Place | undefined): string {
    if (key) return this.join([[key, LEVEL.choice], ": ", [value, 0]], place);
    if (star) return this.join([star, [value, LEVEL.primary]], place);
    return this.join([keyword ? `${keyword} = ` : "", [value, 0]], place);
  }

  private join(pieces: readonly Piece[], start: Place | undefined): string {
    let text = "";
    for (const piece of pieces) {
      if (typeof piece === "string") text += piece;
      else if (levelOf(piece[0]) >= piece[1]) text += this.print(piece[0], advance(start, text));
      else text += `(${this.print(piece[0], advance(start, `${text}(`))})`;
    }
    return text;
  }

  private layOut(value: Expression, place: Place | undefined): string {
    switch (value.kind) {
      case "name":
        return value.scope === "native" && !this.isBuildFile ? `native.${value.text}` : value.text;
      case "literal":
        return value.text;
      case "string":
        return quote(value.value, value.isBlock);
      case "list":
        return this.sequence("[]", value.items, place);
      case "dict":
        return this.sequence("{}", value.items, place, value.isTall);
      case "tuple":
        return value.items.length === 1
          ? `(${this.item(value.items[0], place)},)`
          : this.sequence("()", value.items, place);
      case "call": {
        const callee = this.join([[value.callee, LEVEL.primary]], place);
        return callee + this.sequence("()", value.items, advance(place, callee), value.isTall);
      }
      case "comprehension":
        return this.comprehension(value, place);
      case "lambda": {
        const parameters = value.parameters.map((item) => ` ${this.item(item, undefined)}`).join(",");
        return this.join([`lambda${parameters}: `, [value.body, 0]], place);
      }
      default:
        return this.join(piecesOf(value), place);
    }
  }

  private comprehension({ key, value, clauses }: Comprehension, place: Place | undefined): string {
    const [open, close] = key ? "{}" : "[]";
    const inner = place && { indent: place.indent + INDENT, column: place.indent.length + INDENT.length };
    const clause = (part: Clause): Piece[] =>
      "condition" in part
        ? ["if ", [part.condition, LEVEL.choice + 1]]
        : [`for ${this.target(part.target)} in `, [part.source, LEVEL.choice + 1]];
    const parts = [this.item({ key, value }, inner), ...clauses.map((part) => this.join(clause(part), inner))];
    if (!inner) return open + parts.join(" ") + close;
    return `${open}\n${parts.map((part) => `${inner.indent}${part}\n`).join("")}${place.indent}${close}`;
  }
}

type Operation = Extract<Expression, { kind: "dot" | "index" | "slice" | "unary" | "binary" | "choice" }>;

function piecesOf(value: Operation): Piece[] {
  const level = levelOf(value);
  switch (value.kind) {
    case "dot":
      return [[value.object, level], `.${value.name}`];
    case "index":
      return [[value.object, level], "[", [value.index, 0], "]"];
    case "slice": {
      const bounds = value.bounds.flatMap((bound): Piece[] => [":", bound ? [bound, LEVEL.choice + 1] : ""]);
      return [[value.object, level], "[", ...bounds.slice(1), "]"];
    }
    case "unary":
      // buildifier brackets a sign that follows another operator of one operand.
      return [
        value.operator === "not" ? "not " : value.operator,
        [value.operand, levelOf(value.operand) === LEVEL.sign ? LEVEL.primary : level],
      ];
    case "binary":
      return [
        [value.left, level === LEVEL.comparison ? level + 1 : level],
        ` ${value.operator} `,
        [value.right, level + 1],
      ];
    case "choice":
      return [[value.yes, level + 1], " if ", [value.condition, level + 1], " else ", [value.no, level]];
  }
}
