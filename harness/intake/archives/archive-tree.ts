import { isArchive, isClutter, isKept } from "../file-kinds.js";
import { type Budget, deepestFolder } from "../limits.js";
import type { Entry, FolderEntry } from "../tree.js";

/** Near the top, any file may be all that a student handed in. Further down, only the useful ones are remembered. */
const fullyListedLevels = 3;

class ArchiveFolder implements FolderEntry {
  readonly kind = "folder";
  /** A folder's key ends in a slash, since an archive may hold a file of the same name. */
  readonly children = new Map<string, Entry>();

  constructor(readonly name: string) {}

  list(): Entry[] {
    return [...this.children.values()];
  }
}

/** A copy that does not keep the whole path alive, as a slice of it would. */
const detached = (name: string): string => Buffer.from(name).toString();

/** Turns an archive's flat list of paths into folders. Nothing is ever written under an entry's name. */
export class ArchiveTree {
  readonly root = new ArchiveFolder("");

  constructor(private readonly budget: Budget) {}

  /** `make` is left out for a folder. Of two entries with one path, the later counts. */
  add(path: string, make?: (name: string) => Entry): void {
    this.budget.spend("entries");
    const names = path.split(/[\\/]/).filter((name) => name !== "" && name !== ".");
    if (names.includes("..") || /^([\\/]|[a-z]:)/i.test(path)) {
      if (make) this.refuse(path, "it points outside its archive");
      return;
    }
    if (names.length > deepestFolder) {
      return this.refuse(`${names.slice(0, 3).join("/")}/...`, `it is more than ${deepestFolder} folders deep`);
    }
    let folder = this.root;
    for (const [level, name] of names.entries()) {
      if (make && level === names.length - 1) {
        if (level >= fullyListedLevels && !isKept(name) && !isArchive(name)) return;
        const file = make(detached(name));
        folder.children.set(file.name, file);
        return;
      }
      folder = this.subfolder(folder, name, make !== undefined || level < names.length - 1);
      if (isClutter(name)) return;
    }
  }

  refuse(name: string, cause: string): void {
    this.root.children.set(`/${name}`, { kind: "refused", name, cause });
  }

  private subfolder(parent: ArchiveFolder, name: string, implied: boolean): ArchiveFolder {
    const known = parent.children.get(`${name}/`);
    if (known instanceof ArchiveFolder) return known;
    if (implied) this.budget.spend("entries");
    const folder = new ArchiveFolder(detached(name));
    parent.children.set(`${folder.name}/`, folder);
    return folder;
  }
}
