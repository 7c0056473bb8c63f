import { asRulesimError } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Major } from "@rulesim/versions";
import { apiHelp } from "../api/help";
import type {
  ApiHelp,
  Drawing,
  DrawRequest,
  PlacedStory,
  RunReport,
  RunRequest,
  Subject,
  WorkerCalls,
} from "../protocol";
import { Exploration } from "./exploration";
import { refusal } from "./run";

/** The worker's answers to the page. */
export class Session implements WorkerCalls {
  private last: Exploration | undefined;

  run(request: RunRequest): RunReport {
    this.last = undefined;
    try {
      this.last = new Exploration(request);
      return this.last.report;
    } catch (thrown) {
      return { ...refusal(request, asRulesimError(thrown)), steps: [], boundary: 0, output: [] };
    }
  }

  draw(request: DrawRequest): Drawing {
    return this.current.draw(request);
  }

  explain(subject: Subject): PlacedStory {
    return this.current.explain(subject);
  }

  search(text: string): string[] {
    return this.current.search(text);
  }

  help(major: Major): ApiHelp {
    return apiHelp(major);
  }

  private get current(): Exploration {
    if (!this.last) throw new RulesimError("Nothing has run yet.");
    return this.last;
  }
}
