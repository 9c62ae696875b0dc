import { setImmediate } from "node:timers/promises";
import type { DrawList } from "./draw-list.js";
import { decodeEmitted } from "./emitted.js";
import type { Gpu } from "./gpu.js";
import { TooSlow } from "./page-errors.js";
import type { Call, NumberedList, PageCommands } from "./protocol.js";
import type { Answer } from "./render-page.js";

/** Keeps a request of many calls far below the limit on one request's time. */
const mostPixels = 2 ** 20;
const mostSteps = 300;

const numbers = new WeakMap<DrawList, number>();
let lastNumber = 0;

function numbered(list: DrawList): NumberedList {
  if (!numbers.has(list)) numbers.set(list, ++lastNumber);
  return { number: numbers.get(list)!, list };
}

interface Waiting {
  call: Call;
  /** Its share of a full request. */
  weight: number;
  settle(answer: Answer): void;
}

const weightOf = (...lists: DrawList[]): number =>
  lists.reduce((sum, { width, height, steps }) => sum + (width * height) / mostPixels + steps.length / mostSteps, 0);

/** One hand-in's use of a page. A round trip costs more than a probe, so calls that wait together travel together. */
export class Session {
  readonly gpu: Gpu = {
    read: async (list) => (await this.gpu.readAll([list]))[0]!,
    readAll: (lists) => this.ask("read", weightOf(...lists), lists),
    emitted: async (draw) => decodeEmitted(draw.program, await this.ask("emit", 1, draw)),
    compare: (list, ...rest) => this.ask("compare", weightOf(list), numbered(list), ...rest),
    photograph: (list, against) => this.ask("photograph", weightOf(list), numbered(list), against ?? null),
  };
  private readonly waiting: Waiting[] = [];
  private sending: Promise<void> = Promise.resolve();
  private gaveUp: Error | undefined;

  constructor(private readonly send: (calls: readonly Call[]) => Promise<Answer[]>) {}

  /** Resolves when no call is under way. */
  async finished(): Promise<void> {
    for (let last; last !== this.sending;) await (last = this.sending);
  }

  private ask<Command extends keyof PageCommands>(
    command: Command,
    weight: number,
    ...args: Parameters<PageCommands[Command]>
  ): Promise<ReturnType<PageCommands[Command]>> {
    return new Promise((resolve, reject) => {
      const settle = (answer: Answer): void =>
        "error" in answer ? reject(answer.error) : resolve(answer.value as ReturnType<PageCommands[Command]>);
      this.waiting.push({ call: { command, args } as Call, weight, settle });
      this.sending = this.sending.then(() => this.sendNext());
    });
  }

  private async sendNext(): Promise<void> {
    if (this.waiting.length === 0) return;
    await setImmediate();
    let weight = 0;
    const count = this.waiting.filter((one) => (weight += one.weight) <= 1).length;
    const batch = this.waiting.splice(0, Math.max(1, count));
    try {
      // Each further try at shaders that cost a browser would cost another.
      if (this.gaveUp) throw this.gaveUp;
      (await this.send(batch.map(({ call }) => call))).forEach((answer, index) => batch[index]!.settle(answer));
    } catch (error) {
      if (error instanceof TooSlow) this.gaveUp = error;
      for (const { settle } of batch) settle({ error: error as Error });
    }
  }
}
