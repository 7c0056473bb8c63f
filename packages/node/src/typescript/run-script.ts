import type { CompiledFile } from "@rulesim/typescript";
import { lazily } from "../lazy";

/** Runs a file under its own path, which is what a stack shows and what a debugger sets its breakpoints by. */
export function runScript(file: CompiledFile): unknown {
  const suffix = isBeingDebugged() ? `\n//# sourceMappingURL=${sourceMapUrl(file)}` : "";
  return lazily.vm().runInThisContext(file.code + suffix, { filename: file.path });
}

const isBeingDebugged = () => process.features.inspector && lazily.inspector().url() !== undefined;

function sourceMapUrl(file: CompiledFile): string {
  const { encodedMap, TraceMap } = lazily.compiler();
  const sources = [lazily.url().pathToFileURL(file.path).href];
  const mappings = file.decodedSourceMap();
  const map = encodedMap(new TraceMap({ version: 3, names: [], sources, sourcesContent: [file.text], mappings }));
  return `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}
