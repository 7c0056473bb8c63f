import type { Question } from "../question";
import { ANALYSIS, DEFINITIONS, LANGUAGE, PACKAGE_FUNCTIONS, type Signature } from "./signatures";

interface Parameter {
  readonly name: string;
  readonly value: string | undefined;
  readonly isRequired: boolean;
}

function parseParameters(text = ""): Parameter[] {
  return [...text.matchAll(/(\w+)(\?)?(?:=(\S+))?/g)].map(([, name, optional, value]: (string | undefined)[]) => ({
    name: name ?? "",
    value,
    isRequired: value !== undefined && !optional,
  }));
}

const byPosition = ({ value }: Parameter) => value ?? "None";
const byName = (parameter: Parameter) => `${parameter.name} = ${byPosition(parameter)}`;
const required = (parameters: readonly Parameter[]) => parameters.filter(({ isRequired }) => isRequired);

/** Calls that give each parameter every kind of value, and calls of each shape. */
function questionsAbout([callee, ...texts]: Signature, asked: Omit<Question, "code">): Question[] {
  const [positional, keywords] = [parseParameters(texts[0]), parseParameters(texts[1])];
  const call = (...args: string[]) => `${callee}(${args.join(", ")})`;
  const leading = required(positional).map(byPosition);
  const named = required(keywords).map(byName);
  const around = (position: number) => ({
    before: positional.slice(0, position).map(byPosition),
    after: required(positional.slice(position + 1)),
  });
  const otherKeywords = (keyword: Parameter) => required(keywords.filter((other) => other !== keyword)).map(byName);

  const varied = [
    ...positional.map((_, position) => {
      const { before, after } = around(position);
      return call(...before, "§", ...after.map(byPosition), ...named);
    }),
    ...keywords.map((keyword) => call(...leading, `${keyword.name} = §`, ...otherKeywords(keyword))),
  ];
  const shapes = [
    call(...leading, ...named),
    call(...leading.slice(0, -1), ...named),
    call(...leading, ...named, "unknown = 1"),
    call(
      ...positional.map(byPosition),
      byPosition(keywords.at(0) ?? positional[0] ?? {}),
      ...otherKeywords(keywords[0]),
    ),
    ...positional.map((parameter, position) => {
      const { before, after } = around(position);
      return call(...before, byName(parameter), ...after.map(byName), ...named);
    }),
    ...required(keywords).map((keyword) => call(...leading, ...otherKeywords(keyword))),
  ];
  return [
    ...[...new Set(shapes)].map((code) => ({ ...asked, code, filling: undefined })),
    ...varied.map((code) => ({ ...asked, code })),
  ];
}

const about = (signatures: readonly Signature[], asked: Omit<Question, "code">) =>
  signatures.flatMap((signature) => questionsAbout(signature, asked));

export const CALL_QUESTIONS: readonly Question[] = [
  ...about(LANGUAGE, { place: "file", filling: "values", show: "repr(V)" }),
  ...about(DEFINITIONS, { place: "file", filling: "values" }),
  ...about(PACKAGE_FUNCTIONS, { place: "macro", filling: "values" }),
  ...about(ANALYSIS, { place: "rule", filling: "analysisValues" }),
];
