import { readFile } from "node:fs/promises";
import type { z } from "zod";
import { messageOf, UsageError } from "../errors.js";
import { decodeText } from "../intake/decode.js";

/** The bytes of a file that the user named. `what` says what it is, as in "the course file". */
export async function readUsersFile(path: string, what: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    const causes: Partial<Record<string, string>> = { ENOENT: "there is no such file", EISDIR: "it is a folder" };
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    throw new UsageError(`Cannot read ${what} ${path}: ${cause}.`);
  }
}

export async function readJson(path: string, what: string): Promise<unknown> {
  const text = decodeText(await readUsersFile(path, what));
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new UsageError(`${path}${line}: ${what} is not valid JSON (${messageOf(error)}).`);
  }
}

/** For `strictObject`: an unknown key is answered with the keys that there are. */
export function knownKeys(shape: object): { error: (issue: z.core.$ZodRawIssue) => string } {
  const keys = Object.keys(shape).join(", ");
  return {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `there is no setting "${issue.keys.join('" or "')}"; the settings are ${keys}`
        : `expected settings of the form name: value, from ${keys}`,
  };
}

export type SettingPath = readonly PropertyKey[];

/** Throws with a line for each mistake. `placeOf` names the file, and the line if it can. */
export function validated<T>(schema: z.ZodType<T>, value: unknown, placeOf: (path: SettingPath) => string): T {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const lines = error.issues.slice(0, 10).map((issue) => {
    const place = placeOf(issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path);
    return [place, issue.path.join("."), `${issue.message}.`].filter(Boolean).join(": ");
  });
  throw new UsageError(lines.join("\n"));
}
