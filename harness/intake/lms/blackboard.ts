import { decodeText } from "../decode.js";
import { largestFileBytes } from "../limits.js";
import { compareText, type Entry, renamed } from "../tree.js";
import type { Layout } from "./layout.js";

// `Lab 3_apop_attempt_2026-03-01-18-30-05_main.cpp`, beside a receipt: the same stem and `.txt`.
// The word for "attempt" follows the instructor's language.
const pattern = /^(?<owner>.+_.+?)_\p{L}+_(?<time>\d{4}(?:-\d\d){5})(?:_(?<file>.+)|\.txt)$/su;

const partsOf = (name: string): Partial<Record<string, string>> => pattern.exec(name)?.groups ?? {};

async function receiptText(receipt: Entry | undefined): Promise<string> {
  if (receipt?.kind !== "file" || receipt.size() > largestFileBytes) return "";
  return receipt.read().then(decodeText, () => "");
}

/** The receipt lists each file's own name on the line before the name that Blackboard gave it. */
function ownName(entry: Entry, receipt: string): string {
  const values = receipt.split("\n").map((line) => line.slice(line.indexOf(":") + 1).trim());
  const listed = values[values.indexOf(entry.name) - 1];
  const name = listed && /^[^\\/]+\.\w+$/.test(listed) ? listed : (partsOf(entry.name).file ?? entry.name);
  return name.replace(/(?<=.)\(\d+\)(?=\.)/, "");
}

export const blackboard: Layout = {
  // Both the assignment's name and the user's may hold underscores, so here they stay together.
  ownerOf: (name) => partsOf(name).owner,

  async upload(owner, entries, leaveOut) {
    const timeOf = ({ name }: Entry): string => partsOf(name).time ?? "";
    const isFile = ({ name }: Entry): boolean => partsOf(name).file !== undefined;
    // An attempt that is only a comment does not withdraw the files of the one before.
    const attempts = entries.some(isFile) ? entries.filter(isFile) : entries;
    const time = attempts.map(timeOf).sort(compareText).at(-1) ?? "";
    for (const older of entries.filter((entry) => isFile(entry) && timeOf(entry) !== time)) {
      leaveOut({ path: older.name, cause: `A newer attempt, of ${time}, replaces it.` });
    }
    const newest = entries.filter((entry) => timeOf(entry) === time);
    const receipt = await receiptText(newest.find((entry) => !isFile(entry)));
    const [, name, user] = /^[^:\n]+:[ \t]*(.+?) \(([^()\n]+)\)[ \t]*$/m.exec(receipt.slice(0, 500)) ?? [];
    const isOwn = user !== undefined && owner.endsWith(`_${user}`);
    const id = isOwn ? user : owner.slice(owner.lastIndexOf("_") + 1);
    const submittedAt = time.replace(/-(\d\d)-(\d\d)-(\d\d)$/, "T$1:$2:$3");
    const files = newest.filter(isFile).map((entry) => ({ entry, name: ownName(entry, receipt) }));
    const isUnique = (name: string): boolean => files.filter((file) => file.name === name).length === 1;
    return {
      name: isOwn && name ? name : id,
      lms: { system: "blackboard", id, ...(isOwn ? { name } : {}), submittedAt },
      entries: () =>
        files.map(({ entry, name }) => renamed(entry, isUnique(name) ? name : (partsOf(entry.name).file ?? name))),
    };
  },
};
