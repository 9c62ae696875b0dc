import { InvalidArgumentError, Option } from "commander";

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

export function exerciseList(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(",")
      .map((id) => id.trim())
      .filter(Boolean),
  ];
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const seedOption = (): Option =>
  new Option("--seed <n>", "picks the test values (default: 1, the public seed)").argParser(wholeNumber(0));

export const exercisesOption = (): Option =>
  new Option("--exercises <folder>", "a folder of your own exercises; may be repeated").argParser(repeated);

export const browserOption = (): Option =>
  new Option(
    "--browser <path>",
    'a Chrome, Chromium or Edge, or "bundled" (default: FRAGMARK_BROWSER, or the first found)',
  );

export const courseOption = (): Option =>
  new Option("--course <file>", "the course's exercises, points, seed and late penalty, in YAML or JSON");

export const decisionsOption = (): Option =>
  new Option("--decisions <file>", "your overrides and pins (default: decisions.json beside the results)");
