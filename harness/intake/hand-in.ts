/** A source or configuration file of a hand-in. Models, pictures and build output are left out. */
export interface HandInFile {
  /** Relative, with forward slashes, and as the student named it: an LMS's renaming is undone. */
  readonly path: string;
  /** Decoded, with `\n` line ends. Reading it throws a HandInError if the file is binary or too large. */
  readonly text: string;
  /** False when reading `text` would throw. Code that scans a whole project skips such files. */
  readonly readable: boolean;
  /** Changes when the content does. */
  readonly hash: string;
}

export interface HandIn {
  /** Sorted by path. */
  files: readonly HandInFile[];
  /** What could not be opened, each with its cause. The work that seems missing may be in there. */
  problems: readonly string[];
}

export interface LmsIdentity {
  system: "moodle" | "canvas" | "blackboard";
  id: string;
  name?: string;
  late?: boolean;
  submittedAt?: string;
}

export interface Student {
  /** Unique in the class. In a plain class, the name of the folder or archive. */
  name: string;
  lms?: LmsIdentity;
  /** Reads the files on demand, so that a large class is never in memory at once. */
  read(): Promise<HandIn>;
}

/** A file of the download that belongs to no student. */
export interface Stray {
  path: string;
  cause: string;
}

export interface ClassDownload {
  students: readonly Student[];
  strays: readonly Stray[];
  close(): Promise<void>;
}
