import { RulesimError } from "@rulesim/starlark";
import type { Call, Reply } from "../protocol";
import { Session } from "./session";

declare const self: { onmessage(event: { data: Call }): void; postMessage(reply: Reply): void };

const session = new Session();

self.onmessage = ({ data: { id, name, argument } }) => {
  try {
    self.postMessage({ id, result: session[name](argument as never) });
  } catch (thrown) {
    const isUsers = thrown instanceof RulesimError;
    self.postMessage({ id, error: isUsers ? thrown.message : `This is a bug in rulesim: ${String(thrown)}` });
  }
};
