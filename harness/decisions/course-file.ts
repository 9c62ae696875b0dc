import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isNode, LineCounter, parseDocument } from "yaml";
import { z } from "zod";
import { messageOf, UsageError } from "../errors.js";
import type { LateRule } from "../grading/results.js";
import { decodeText } from "../intake/decode.js";
import { knownKeys, readUsersFile, type SettingPath, validated } from "./settings-file.js";

/** For each exercise, the items whose points differ from the rubric's. 0 switches one off. */
export type Points = Readonly<Record<string, Readonly<Record<string, number>>>>;

export interface Course {
  exercises?: string[];
  points: Points;
  seed?: number;
  /** Absolute, as is `assets`. */
  exerciseFolders: string[];
  assets?: string;
  latePenalty?: LateRule;
}

const settings = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> =>
  z.strictObject(shape, knownKeys(shape));

const listOf = <T>(element: z.ZodType<T>, error: string): z.ZodType<T[]> =>
  z.preprocess((value) => (typeof value === "string" ? [value] : value), z.array(element, { error }));

const pointsError = 'expected a number of points from 0 up, such as 1.5, or "off"';
const itemPoints = z.preprocess(
  (value) => (value === "off" || value === false ? 0 : value),
  z.number({ error: pointsError }).min(0, pointsError),
);

const deadlineError = "expected a date and time such as 2026-03-01 23:59, on the LMS's clock and with no time zone";
const deadline = z
  .string({ error: deadlineError })
  .transform((text) => text.replace(/^[\d-]{10}$/, "$& 23:59:59").replace(/[ T](\d\d:\d\d)$/, " $1:59"))
  .transform((text) => text.replace(" ", "T"))
  .refine((text) => z.iso.datetime().safeParse(`${text}Z`).success, deadlineError);

const percentError = "expected a percentage from 0 to 100, such as 10";
const percent = z.preprocess(
  (value) => (typeof value === "string" && /^[\d.]+ ?%?$/.test(value) ? parseFloat(value) : value),
  z.number({ error: percentError }).min(0, percentError).max(100, percentError),
);

function courseSchema(base: string): z.ZodType<Course> {
  const folder = z
    .string({ error: "expected the path of a folder" })
    .transform((path) => resolve(base, path))
    .refine((path) => existsSync(path) && statSync(path).isDirectory(), {
      error: ({ input }) => `there is no folder at ${String(input)}`,
    });
  const ids = listOf(z.string({ error: "expected an exercise's id" }), "expected a list of exercise ids");
  const items = z.record(z.string(), itemPoints, { error: "expected lines of the form item: points" });
  return settings({
    formatVersion: z.literal(1, "this fragmark reads only version 1").optional(),
    exercises: ids.refine((list) => list.length > 0, "name at least one exercise, or leave this out").optional(),
    points: z.record(z.string(), items, { error: "expected exercise ids, each with its items below" }).default({}),
    seed: z.int({ error: "expected a whole number" }).min(0, "expected a whole number from 0 up").optional(),
    exerciseFolders: listOf(folder, "expected a list of folders").default([]),
    assets: folder.optional(),
    latePenalty: settings({
      percent,
      perDay: z.boolean({ error: "expected true or false" }).default(false),
      deadline: deadline.optional(),
    }).optional(),
  });
}

/** YAML or JSON. Its paths are relative to the file itself. */
export async function readCourseFile(path: string): Promise<Course> {
  const lineCounter = new LineCounter();
  const text = decodeText(await readUsersFile(path, "the course file"));
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const placeAt = (offset: number | undefined): string =>
    offset === undefined ? path : `${path}:${lineCounter.linePos(offset).line}`;
  const [error] = document.errors;
  if (error) throw new UsageError(`${placeAt(error.pos[0])}: ${error.message}.`);

  const placeOf = (setting: SettingPath): string => {
    const node = document.getIn(setting, true);
    return isNode(node) || setting.length === 0
      ? placeAt(isNode(node) ? node.range?.[0] : undefined)
      : placeOf(setting.slice(0, -1));
  };
  let content: unknown;
  try {
    content = document.toJS() ?? {};
  } catch (error) {
    throw new UsageError(`${path}: ${messageOf(error)}.`);
  }
  return validated(courseSchema(dirname(path)), content, placeOf);
}
