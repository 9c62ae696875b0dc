import type { LmsIdentity, Stray } from "../hand-in.js";
import type { Entry } from "../tree.js";

/** What a download holds of one student. */
export interface Upload {
  name: string;
  lms?: LmsIdentity;
  /** Under the names that the student gave them. */
  entries(): Entry[];
}

/** How one LMS names the entries of its download. */
export interface Layout {
  /** The student's id, if the LMS made this name. */
  ownerOf(name: string): string | undefined;
  /** Takes all of one student's entries, and reports those that it leaves out. */
  upload(id: string, entries: Entry[], leaveOut: (stray: Stray) => void): Promise<Upload>;
}
