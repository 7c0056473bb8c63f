import type { TempFolder } from "../../cli/test-support/temp-workspace";

const running: (() => Promise<unknown>)[] = [];

afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));

/** Runs `rulesim explore` until the test ends, and gives its address. */
export function serving(folder: TempFolder): Promise<string> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const ended = folder.run("explore", { signal: controller.signal, stdout: (text) => resolve(text.trim()) });
    void ended.then(({ stderr }) => reject(new Error(stderr)));
    running.push(() => (controller.abort(), ended));
  });
}
