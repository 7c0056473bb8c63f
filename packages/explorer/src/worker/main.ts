import { RulesimError } from "@rulesim/starlark";
import type { Call, Reply, WorkerCalls } from "../protocol";
import { Exploration } from "./exploration";

declare const self: { onmessage(event: { data: Call }): void; postMessage(reply: Reply): void };

let last: Exploration | undefined;

function current(): Exploration {
  if (!last) throw new RulesimError("Nothing has run yet.");
  return last;
}

const calls: WorkerCalls = {
  run(request) {
    last = undefined;
    return (last = new Exploration(request)).report;
  },
  draw: (request) => current().draw(request),
  explain: (subject) => current().explain(subject),
  search: (text) => current().search(text),
};

self.onmessage = ({ data: { id, name, argument } }) => {
  try {
    self.postMessage({ id, result: calls[name](argument as never) });
  } catch (thrown) {
    const isUsers = thrown instanceof RulesimError;
    self.postMessage({ id, error: isUsers ? thrown.message : `This is a bug in rulesim: ${String(thrown)}` });
  }
};
