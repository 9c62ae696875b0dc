import pLimit, { type LimitFunction } from "p-limit";
import type { Gpu } from "./gpu.js";
import { PageLost, TooSlow } from "./page-errors.js";
import type { RenderPage } from "./render-page.js";
import { recallRenderer, rememberRenderer } from "./renderer-name.js";
import { Session } from "./session.js";

const attemptsPerRequest = 3;

/** A place in the pool. Its browser starts when first needed, and again after it is lost. */
class Seat {
  private opening: Promise<RenderPage> | undefined;

  constructor(private readonly browserSetting: string | undefined) {}

  page(): Promise<RenderPage> {
    return (this.opening ??= this.open());
  }

  private async open(): Promise<RenderPage> {
    // Puppeteer is slow to load, and a run that is served from the cache never needs it.
    const { RenderPage } = await import("./render-page.js");
    const page = await RenderPage.open(this.browserSetting);
    await rememberRenderer(this.browserSetting, page.renderer);
    return page;
  }

  /** Requests are plain data and the page keeps no state, so a repeat on a new browser gives the same answer. */
  async request<Result>(send: (page: RenderPage) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send(await this.page());
      } catch (error) {
        if (error instanceof PageLost || error instanceof TooSlow) await this.close();
        if (!(error instanceof PageLost)) throw error;
        if (attempt === attemptsPerRequest) {
          throw new Error(`${attempt} browsers in a row were lost while drawing this: ${error.message}`);
        }
      }
    }
  }

  async endHandIn(): Promise<void> {
    (await this.opening?.catch(() => undefined))?.shared.endHandIn();
  }

  async close(): Promise<void> {
    const opening = this.opening;
    this.opening = undefined;
    await (await opening?.catch(() => undefined))?.close();
  }
}

/** Warm browsers, each lent to one hand-in at a time. */
export class RenderPool {
  private readonly seats: Seat[];
  private readonly free: Seat[];
  private readonly limit: LimitFunction;

  constructor(
    readonly size: number = 1,
    private readonly browserSetting?: string,
  ) {
    this.seats = Array.from({ length: size }, () => new Seat(browserSetting));
    this.free = [...this.seats];
    this.limit = pLimit(size);
  }

  /** The first browser, started if need be. */
  firstPage(): Promise<RenderPage> {
    return this.seats[0]!.page();
  }

  /** The browser's version and its WebGL renderer. */
  async renderer(): Promise<string> {
    return recallRenderer(this.browserSetting) ?? (await this.firstPage()).renderer;
  }

  use<Result>(work: (gpu: Gpu) => Promise<Result>): Promise<Result> {
    return this.limit(async () => {
      const seat = this.free.shift()!;
      const session = new Session((calls) => seat.request((page) => page.sendAll(calls)));
      try {
        return await work(session.gpu);
      } finally {
        await session.finished();
        await seat.endHandIn();
        this.free.unshift(seat);
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.seats.map((seat) => seat.close()));
  }
}
