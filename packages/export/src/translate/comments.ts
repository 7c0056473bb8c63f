import ts from "typescript";
import type { Comments } from "../starlark/syntax";

const DIRECTIVE = /^\s*(?:@ts-|eslint-|prettier-ignore|\/ <reference)/;

function linesOf(comment: string): string[] {
  if (comment.startsWith("//"))
    return [comment.slice(2).replace(/^ /, "").trimEnd()].filter((line) => !DIRECTIVE.test(line));
  const lines = comment.replace(/^\/\*+|\*+\/$/g, "").split(/\r?\n/);
  const text = lines
    .map((line) => line.replace(/^\s*(?:\* ?)?/, "").trimEnd())
    .join("\n")
    .trim();
  return DIRECTIVE.test(text) ? [] : text.split("\n");
}

/** Hands out each comment of a file once, so that none is lost and none is repeated. */
export class CommentReader {
  private readonly taken = new Set<number>();

  constructor(private readonly file: ts.SourceFile) {}

  /** The comment that opens the file, unless it is about the first declaration. */
  heading(): string[] {
    const first = this.file.statements.at(0);
    const ranges = ts.getLeadingCommentRanges(this.file.text, 0) ?? [];
    const isApart = ({ end }: ts.CommentRange) => /^[ \t]*\r?\n\s*\n/.test(this.file.text.slice(end, end + 40));
    return this.take(
      !first || ts.isImportDeclaration(first) ? ranges : ranges.slice(0, ranges.findLastIndex(isApart) + 1),
    );
  }

  /** The JSDoc comment just above a declaration. */
  doc(node: ts.Node): string[] {
    const last = ts.getLeadingCommentRanges(this.file.text, node.getFullStart())?.at(-1);
    return last && this.file.text.startsWith("/**", last.pos) ? this.take([last]) : [];
  }

  /** The comments above a node, and those inside it that nothing else has taken; and the one after it. */
  around(node: ts.Node): Comments {
    const { text } = this.file;
    const end = text[node.end] === "," ? node.end + 1 : node.end;
    const before = text.slice(node.pos, node.end).includes("/")
      ? this.tokensOf(node).flatMap((token) => this.above(token))
      : [];
    const after = this.take(ts.getTrailingCommentRanges(text, end) ?? []);
    return { before, after: after.length > 0 ? after.join(" ") : undefined };
  }

  above(token: ts.Node): string[] {
    const { text } = this.file;
    return this.take([
      ...(ts.getTrailingCommentRanges(text, token.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, token.pos) ?? []),
    ]);
  }

  followsBlankLine(node: ts.Node): boolean {
    return /\n\s*\n/.test(this.file.text.slice(node.getFullStart(), node.getStart()));
  }

  private tokensOf(node: ts.Node): ts.Node[] {
    const children = node.getChildren(this.file).filter((child) => !ts.isJSDoc(child));
    return children.length === 0 ? [node] : children.flatMap((child) => this.tokensOf(child));
  }

  private take(ranges: readonly ts.CommentRange[]): string[] {
    return ranges.flatMap(({ pos, end }) => {
      if (this.taken.has(pos)) return [];
      this.taken.add(pos);
      return linesOf(this.file.text.slice(pos, end));
    });
  }
}

/** JSDoc as a Starlark docstring, with `@param` under "Args:" and `@returns` under "Returns:". */
export function docstringOf(lines: readonly string[], spell: (parameter: string) => string): string[] {
  const [text, ...tags] = `\n${lines.join("\n")}`.split(/\s+(?=@(?:param|returns?)\b)/);
  const section = (heading: string, entries: string[]) =>
    entries.length > 0 ? ["", heading, ...entries.map((entry) => `    ${entry}`)] : [];
  const flat = tags.map((tag) => tag.replace(/\s+/g, " ").replace(/^(@\w+) \{.*?\}/, "$1"));
  const parameters = flat.flatMap((tag) => {
    const [, parameter, description] = /^@param (?:\w+\.)?(\S+) ?(?:- )?(.*)/.exec(tag) ?? [];
    return parameter ? `${spell(parameter)}: ${description}` : [];
  });
  const results = flat.flatMap((tag) => /^@returns? (.*)/.exec(tag)?.[1] ?? []);
  const all = [...text.trim().split("\n"), ...section("Args:", parameters), ...section("Returns:", results)];
  return all.slice(Math.max(0, all.findIndex(Boolean)), all.findLastIndex(Boolean) + 1);
}
