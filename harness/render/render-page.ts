import type { CDPSession } from "puppeteer-core";
import { HandInError, messageOf, UnsupportedError, UsageError } from "../errors.js";
import { browserBundle } from "../installation.js";
import { launchBrowser, type LaunchedBrowser } from "./browser.js";
import { browserAdvice } from "./find-browser.js";
import { PageLost, TooSlow } from "./page-errors.js";
import type { Call, Failure, PageCommands, Request } from "./protocol.js";
import { SharedData, unpackReplies } from "./shared-data.js";
import { cpuSecondsPerRequest, watchRequest } from "./watchdog.js";

export type Answer = { value: unknown } | { error: Error };

const offlineDocument = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;

function errorFor({ cause, message, at }: Failure): Error {
  const diagnostics = at ? [{ message, at }] : [];
  if (cause === "hand-in") return new HandInError(message, diagnostics);
  if (cause === "unsupported") return new UnsupportedError(message, diagnostics);
  return new Error(message);
}

/** One browser with the page that plays draw lists. It takes one request at a time. */
export class RenderPage {
  readonly shared = new SharedData();
  renderer = "";
  cpuLimit: number = cpuSecondsPerRequest;
  private abort: ((error: Error) => void) | undefined;

  private constructor(
    readonly launched: LaunchedBrowser,
    private readonly browserSession: CDPSession,
    private readonly pageSession: CDPSession,
    /** A handle on the page's global object. */
    private readonly window: string,
  ) {
    pageSession.on("Inspector.targetCrashed", () => this.abort?.(new PageLost("The page crashed.")));
  }

  static async open(browserSetting?: string): Promise<RenderPage> {
    const launched = await launchBrowser(browserSetting);
    const { browser, path } = launched;
    try {
      const tab = (await browser.pages())[0] ?? (await browser.newPage());
      await tab.setContent(offlineDocument);
      await tab.evaluate(browserBundle("page"));
      const [browserSession, pageSession] = await Promise.all([
        browser.target().createCDPSession(),
        tab.createCDPSession(),
      ]);
      const { result } = await pageSession.send("Runtime.evaluate", { expression: "globalThis" });
      const page = new RenderPage(launched, browserSession, pageSession, result.objectId!);
      page.renderer = `${await browser.version()}, ${await page.send("describe")}`;
      return page;
    } catch (error) {
      await browser.close();
      throw new UsageError(`The browser at ${path} cannot render: ${messageOf(error)}\n${browserAdvice}`);
    }
  }

  async send<Command extends keyof PageCommands>(
    command: Command,
    ...args: Parameters<PageCommands[Command]>
  ): Promise<ReturnType<PageCommands[Command]>> {
    const [outcome] = await this.sendAll([{ command, args } as Call]);
    if ("error" in outcome!) throw outcome.error;
    return outcome!.value as ReturnType<PageCommands[Command]>;
  }

  /** Throws only if the page itself is lost or too slow. */
  async sendAll(calls: readonly Call[]): Promise<Answer[]> {
    const replies = unpackReplies(await this.exchange(this.shared.pack(calls)));
    return replies.map((reply) => {
      if (!("failure" in reply)) return reply;
      if (reply.failure.cause === "lost") throw new PageLost(reply.failure.message);
      return { error: errorFor(reply.failure) };
    });
  }

  private exchange(request: Request): Promise<string> {
    let stopWatching: () => void;
    return new Promise<string>((resolve, reject) => {
      this.abort = reject;
      stopWatching = watchRequest(this.browserSession, this.cpuLimit, (overrun) =>
        reject(
          overrun === "busy"
            ? new TooSlow(`The shaders were stopped after ${this.cpuLimit} s of processor time on one frame.`)
            : new PageLost("The browser stopped answering."),
        ),
      );
      const call = {
        functionDeclaration: "(request) => fragmark(request)",
        arguments: [{ value: JSON.stringify(request) }],
      };
      this.pageSession.send("Runtime.callFunctionOn", { ...call, objectId: this.window }).then(
        ({ result }) => resolve(result.value as string),
        (error: unknown) => reject(new PageLost(messageOf(error))),
      );
    }).finally(() => stopWatching());
  }

  /** A browser that is busy with a shader ignores a polite request, and this one holds nothing worth saving. */
  async close(): Promise<void> {
    const { browser } = this.launched;
    const child = browser.process();
    try {
      if (child?.pid && process.platform !== "win32") process.kill(-child.pid, "SIGKILL");
    } catch {
      // It is gone already.
    }
    await browser.close().catch(() => child?.kill("SIGKILL"));
  }
}
