import { Type } from "protobufjs/light";
import { type MessageName, messageType } from "./schema";

/** A message as its JSON form has it. An absent field is undefined. */
export type Message = { readonly [field: string]: unknown };

export function binary(name: MessageName, message: Message): Uint8Array {
  const type = messageType(name);
  return type.encode(type.fromObject(message)).finish();
}

/** Each message after its length. */
export function delimited(name: MessageName, messages: readonly Message[]): Uint8Array {
  const type = messageType(name);
  return Buffer.concat(messages.map((message) => type.encodeDelimited(type.fromObject(message)).finish()));
}

export function json(message: Message, indent?: number): string {
  return JSON.stringify(
    message,
    (_, value) => (Array.isArray(value) && value.length === 0 ? undefined : value),
    indent,
  );
}

/** The text format of protocol buffers, which the library does not write. */
export function text(name: MessageName, message: Message): string[] {
  return textLines(messageType(name), message);
}

function textLines(type: Type, message: Message): string[] {
  return type.fieldsArray.flatMap(({ name, resolvedType }) => {
    const key = name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
    return [message[name] ?? []].flat().flatMap((value) => {
      if (resolvedType instanceof Type)
        return [`${key} {`, ...textLines(resolvedType, value as Message).map((line) => `  ${line}`), "}"];
      return `${key}: ${typeof value === "string" && !resolvedType ? quoted(value) : String(value)}`;
    });
  });
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\r": "r", "\t": "t", '"': '"', "'": "'", "\\": "\\" };

function quoted(value: string): string {
  const escape = (byte: string) => `\\${ESCAPES[byte] ?? byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${Buffer.from(value)
    .toString("latin1")
    .replace(/[^ -~]|["'\\]/g, escape)}"`;
}
