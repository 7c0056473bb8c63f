import type { Call, Reply, WorkerCalls } from "../protocol";

/** A worker that is busy for this long is replaced rather than waited for. */
const PATIENCE_MS = 250;

interface Pending {
  readonly since: number;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The engine, in a worker that can be stopped whatever it is doing. A call that is dropped never settles. */
export class Runner {
  private readonly url: string;
  private readonly pending = new Map<number, Pending>();
  private worker: Worker | undefined;
  private lastId = 0;

  constructor(code: string) {
    this.url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  }

  call<Name extends keyof WorkerCalls>(
    name: Name,
    argument: Call<Name>["argument"],
  ): Promise<ReturnType<WorkerCalls[Name]>> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.pending.set(id, { since: performance.now(), resolve: resolve as Pending["resolve"], reject });
      (this.worker ??= this.start()).postMessage({ id, name, argument } satisfies Call<Name>);
    });
  }

  /** Drops the calls that are under way. One of them may never end, so the worker has only a moment to finish them. */
  async settle(): Promise<void> {
    const [oldest] = this.pending.values();
    if (!oldest) return;
    for (const call of this.pending.values()) call.resolve = call.reject = () => undefined;
    const { lastId } = this;
    await new Promise((resolve) => setTimeout(resolve, oldest.since + PATIENCE_MS - performance.now()));
    if (this.pending.has(lastId)) this.stop();
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.pending.clear();
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const call = this.pending.get(data.id);
      this.pending.delete(data.id);
      if ("error" in data) call?.reject(new Error(data.error));
      else call?.resolve(data.result);
    };
    worker.onerror = ({ message }) => {
      const calls = [...this.pending.values()];
      this.stop();
      for (const call of calls) call.reject(new Error(message || "This browser could not start the engine."));
    };
    return worker;
  }
}
