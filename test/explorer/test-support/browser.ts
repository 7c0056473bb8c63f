import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page, type Request } from "playwright-core";
import type { TempFolder } from "../../cli/test-support/temp-workspace";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.RULESIM_BROWSER || onPath.find((path) => existsSync(path));

const BROWSER_FLAGS = [
  "--disable-background-networking",
  "--disable-quic",
  // The address bar's pop-ups cost half as much again as the page. This replaces Playwright's own list, so it
  // repeats the features that use the network or hold back input.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup," +
    "MediaRouter,OptimizationHints,Translate,HttpsUpgrades,PaintHolding,DestroyProfileOnBrowserClose",
];

if (!executablePath) {
  // Not console.warn, which Jest leaves out for a file whose tests are all skipped.
  process.stderr.write("Skipped the explorer's browser tests: put Chromium on PATH, or name it in RULESIM_BROWSER.\n");
}

export const describeInBrowser = executablePath ? describe : describe.skip;

let browser: Promise<Browser> | undefined;
const opened: Explorer[] = [];

afterEach(async () => {
  const explorers = opened.splice(0);
  for (const { page } of explorers) await page.context().close();
  // Whatever a test did, the page must not have failed, or have asked for anything but itself.
  expect(explorers.flatMap(({ mishaps }) => mishaps)).toEqual([]);
});
afterAll(async () => (await browser)?.close());

/** The page, as its reader works it. */
export class Explorer {
  private readonly errors: string[] = [];
  private readonly requests: Request[] = [];

  constructor(readonly page: Page) {}

  static async at(url: string, options: BrowserContextOptions = {}): Promise<Explorer> {
    browser ??= chromium.launch({ executablePath, args: BROWSER_FLAGS });
    const context = await (await browser).newContext({ viewport: { width: 1366, height: 768 }, ...options });
    context.setDefaultTimeout(40_000);
    const explorer = new Explorer(await context.newPage());
    opened.push(explorer);
    context.on("request", (request) => void explorer.requests.push(request));
    explorer.page.on("pageerror", (error) => explorer.errors.push(String(error)));
    await explorer.page.goto(url);
    await explorer.settled();
    return explorer;
  }

  /** The file that `rulesim explore --output` writes in a folder, opened with no network. */
  static async of(folder: TempFolder, { lesson = "", flags = "" } = {}): Promise<Explorer> {
    const { code, stderr } = await folder.run(`explore --output=page.html ${flags}`);
    if (code !== 0) throw new Error(stderr);
    return Explorer.at(`${pathToFileURL(folder.path("page.html")).href}#${lesson}`, { offline: true });
  }

  /** Chromium also announces a request that the page's policy stops before it leaves. */
  get mishaps(): string[] {
    const sent = this.requests.filter(
      (request) =>
        !request.isNavigationRequest() && !request.url().startsWith("blob:") && request.failure()?.errorText !== "csp",
    );
    return [...this.errors, ...sent.map((request) => `${request.url()} ${request.failure()?.errorText}`)];
  }

  async settled(): Promise<void> {
    await this.page.waitForSelector("body[aria-busy=false]");
  }

  async text(selector: string): Promise<string> {
    return (await this.page.textContent(selector)) ?? "";
  }

  async status(): Promise<string> {
    await this.settled();
    return this.text("#status");
  }

  async press(key: string, times = 1): Promise<void> {
    for (let i = 0; i < times; i++) await this.page.keyboard.press(key);
  }

  /** The nodes that show in a view, each as its title and its kind. */
  async nodes(view: string): Promise<string[]> {
    await this.page.waitForSelector(`#canvas[data-view=${view}]`);
    return this.page
      .locator("#canvas .node:not(.unborn)")
      .evaluateAll((nodes) => nodes.map((node) => node.getAttribute("aria-label")?.split(", ", 2).join(", ") ?? ""));
  }

  async write(file: string, text: string): Promise<void> {
    await this.page
      .locator("#files")
      .getByRole("button", { name: new RegExp(`^${file}( •)?$`) })
      .click();
    await this.page.click(".cm-content");
    await this.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }
}
