// Reads the formats that tools read as entries, less the differences that docs/query.md lists.
import { Type } from "protobufjs/light";
import { Reader } from "protobufjs/minimal";
import { type MessageName, messageType } from "../../packages/formats/src/schema";
import { type Entries, type Entry, readActions } from "./entries";

type Message = Record<string, unknown>;
type Read = (output: Buffer) => Entries;

/** Bazel's own plumbing, which rulesim has no attributes for, and a hash that is each tool's own. */
const LEFT_OUT =
  /generator_location|^licenses$|:action_listener|:flag_alias_settings|\$rule_implementation_hash|function_transition_allowlist|\$allowlist_function_transition/;

const decoded = (type: Type, message: object) => type.toObject(message as never, { enums: String });
const whole = (name: MessageName, bytes: Buffer) => decoded(messageType(name), messageType(name).decode(bytes));

function stream(name: MessageName, bytes: Buffer): Message[] {
  const type = messageType(name);
  const reader = Reader.create(bytes);
  const messages: Message[] = [];
  while (reader.pos < reader.len) messages.push(decoded(type, type.decodeDelimited(reader)));
  return messages;
}

function merged(messages: readonly Message[]): Message {
  const all: Record<string, unknown[]> = {};
  for (const [field, items] of messages.flatMap(Object.entries)) (all[field] ??= []).push(...items);
  return all;
}

function parseText(name: MessageName, text: Buffer): Message {
  const open: { type: Type | undefined; message: Message }[] = [{ type: messageType(name), message: {} }];
  for (const line of text.toString().split("\n")) {
    if (line.trim() === "}") open.pop();
    const [, key, scalar] = /^\s*(\w+)(?:: (.*)| \{)$/.exec(line) ?? [];
    if (!key) continue;
    const { type, message } = open[open.length - 1];
    const field = type?.fields[key.replace(/_(\w)/g, (_, letter) => letter.toUpperCase())];
    const value = scalar === undefined ? {} : parseScalar(scalar);
    if (field) message[field.name] = field.repeated ? [...((message[field.name] as unknown[]) ?? []), value] : value;
    if (scalar === undefined)
      open.push({
        type: field?.resolvedType instanceof Type ? field.resolvedType : undefined,
        message: value as Message,
      });
  }
  return open[0].message;
}

function parseScalar(text: string): unknown {
  if (/^[A-Z]/.test(text)) return text;
  const asJson = (escape: string, octal?: string) => {
    if (octal) return `\\u${parseInt(octal, 8).toString(16).padStart(4, "0")}`;
    return escape === "\\'" ? "'" : escape;
  };
  const value: unknown = JSON.parse(text.replace(/\\(?:(\d{3})|.)/g, asJson));
  return typeof value === "string" ? Buffer.from(value, "latin1").toString() : value;
}

const canonical = (value: unknown) =>
  JSON.stringify(value, (_, part) => {
    if (Array.isArray(part)) return part.filter((item) => typeof item !== "string" || !LEFT_OUT.test(item));
    return part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort()) : part;
  });

/** A target, and each of a rule's attributes, is an entry. */
function targetEntries(target: Message, suffix = ""): [string, Entry][] {
  const { type, ...rest } = target;
  const { attribute = [], ...fields } = Object.values(rest)[0] as { name: string; attribute?: Message[] };
  const entry = (kind: string, message: Message): Entry => ({
    owner: fields.name,
    kind,
    fields: {
      content: Object.entries(message)
        .map(canonical)
        .filter((text) => !text.endsWith(",[]]"))
        .sort(),
    },
  });
  const attributes = attribute.filter(({ name }) => !LEFT_OUT.test(String(name)));
  return [
    [fields.name + suffix, entry(String(type), fields)],
    ...attributes.map((each): [string, Entry] => [
      `${fields.name}${suffix} ${each.name}`,
      entry(`attribute ${each.name}`, each),
    ]),
  ];
}

const loaded = (targets: readonly Message[] = []): Entries =>
  new Map(targets.flatMap((target) => targetEntries(target)));

function configured(message: Message): Entries {
  const { results = [], configurations = [] } = message as Record<string, Message[]>;
  const folderOf = (wanted: unknown) => configurations.find(({ id }) => id === wanted)?.mnemonic;
  return new Map(
    results.flatMap(({ target, configurationId }) =>
      targetEntries(target as Message, ` in ${folderOf(configurationId)}`),
    ),
  );
}

/** Each unindented line that `starts` matches, with the lines under it. */
function blocks(text: string, starts: RegExp): Entries {
  const entries = text.split(starts).map((block): [string, Entry] => {
    const [heading, ...lines] = block.trimEnd().split("\n");
    return [
      heading,
      { owner: heading, kind: "block", fields: { lines: lines.filter((line) => !LEFT_OUT.test(line)).sort() } },
    ];
  });
  return new Map(entries);
}

const parseJson = (output: Buffer): Message => JSON.parse(output.toString() || "{}");
const actions = (message: Message) => readActions(JSON.stringify(message));
const withoutIds = (output: Buffer) => output.toString().replace(/\b[0-9a-f]{7,}\b/g, "ID");

/** By the verb and flag that ask for each. */
export const FORMAT_READERS: Readonly<Record<string, Read>> = {
  "query --output=xml": (output) => blocks(output.toString(), /^(?= {4}<[a-z])/m),
  "query --output=proto": (output) => loaded(whole("QueryResult", output).target),
  "query --output=streamed_proto": (output) => loaded(stream("Target", output)),
  "query --output=streamed_jsonproto": (output) =>
    loaded(
      output
        .toString()
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    ),
  "cquery --output=jsonproto": (output) => configured(parseJson(output)),
  "cquery --output=proto": (output) => configured(whole("CqueryResult", output)),
  "cquery --output=streamed_proto": (output) => configured(merged(stream("CqueryResult", output))),
  "cquery --output=textproto": (output) => configured(parseText("CqueryResult", output)),
  "cquery --transitions=lite": (output) => blocks(withoutIds(output), /^(?=\S)/m),
  "aquery --output=proto": (output) => actions(whole("ActionGraphContainer", output)),
  "aquery --output=streamed_proto": (output) => actions(merged(stream("ActionGraphContainer", output))),
  "aquery --output=textproto": (output) => actions(parseText("ActionGraphContainer", output)),
  "aquery --output=summary": (output) => blocks(output.toString(), /^(?=\S)/m),
};

/** Stands for the workspace's root in stored answers. */
export const STORED_ROOT = "/workspace";

/** Bazel's answers, for a test that has no Bazel. Formats with equal entries are stored once. */
export function storedForm(answers: ReadonlyMap<string, Entries>, root: string): string {
  const formatsByText = new Map<string, string[]>();
  for (const [format, entries] of answers) {
    const lines = [...entries].map((entry) => JSON.stringify(entry).replaceAll(root, STORED_ROOT));
    const text = lines.sort().join("\n");
    formatsByText.set(text, [...(formatsByText.get(text) ?? []), format]);
  }
  return [...formatsByText].map(([text, formats]) => `# ${formats.join(", ")}\n${text}\n`).join("");
}
