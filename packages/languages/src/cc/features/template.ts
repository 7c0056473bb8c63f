import { invalidToolchain } from "./invalid";

/** A flag or an environment value: literal text, and the `%{variable}`s in it. */
export type Template = readonly (string | { readonly variable: string })[];

/** CcToolchainVariables.StringValueParser. `%%` is a percent sign. */
export function parseTemplate(text: string): Template {
  const chunks: Template[number][] = [];
  const abort = (problem: string, position: number) =>
    invalidToolchain(`${problem} at position ${position} while parsing a flag containing '${text}'`);
  let start = 0;
  for (let percent = text.indexOf("%"); percent >= 0; percent = text.indexOf("%", start)) {
    if (text[percent + 1] === "%") {
      chunks.push(text.slice(start, percent + 1));
      start = percent + 2;
      continue;
    }
    if (text[percent + 1] !== "{") throw abort("expected '{'", percent + 1);
    const end = text.indexOf("}", percent);
    if (end <= percent + 2) throw abort("expected variable name", percent + 2);
    chunks.push(text.slice(start, percent), { variable: text.slice(percent + 2, end) });
    start = end + 1;
  }
  chunks.push(text.slice(start));
  return chunks.filter((chunk) => chunk !== "");
}
