import type { Executable } from "../framework.js";

class Cursor {
  constructor(
    private readonly bytes: Buffer,
    public at: number = 0,
  ) {}

  fixed(size: number): number {
    return this.bytes.readUIntLE((this.at += size) - size, size);
  }

  /** LEB128. */
  varying(signed: boolean = false): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.fixed(1);
      value += (byte & 127) * scale;
      if (byte < 128) return signed && byte & 64 ? value - scale * 128 : value;
    }
  }

  text(): string {
    const start = this.at;
    this.at = this.bytes.indexOf(0, start) + 1;
    return this.bytes.toString("utf8", start, this.at - 1);
  }
}

function sectionStarts(wasm: Buffer): { code: number; lines: number } {
  const starts = { code: 0, lines: 0 };
  for (const cursor = new Cursor(wasm, 8); cursor.at < wasm.length;) {
    const [id, size] = [cursor.fixed(1), cursor.varying()];
    const end = cursor.at + size;
    if (id === 10) starts.code = cursor.at;
    if (id === 0) {
      const nameEnd = cursor.varying() + cursor.at;
      if (wasm.toString("latin1", cursor.at, nameEnd) === ".debug_line") starts.lines = nameEnd;
    }
    cursor.at = end;
  }
  return starts;
}

/** One unit of DWARF 4's `.debug_line`. A row without a path ends a function. */
function* unitRows(cursor: Cursor): Generator<Executable["lines"][number]> {
  const end = cursor.fixed(4) + cursor.at;
  cursor.at += 9;
  const [lineBase, lineRange, opcodeBase] = [(cursor.fixed(1) << 24) >> 24, cursor.fixed(1), cursor.fixed(1)];
  const operandCounts = Array.from({ length: opcodeBase - 1 }, () => cursor.fixed(1));
  const folders = [""];
  for (let folder; (folder = cursor.text());) folders.push(folder);
  const paths = [""];
  for (let name; (name = cursor.text()); cursor.varying(), cursor.varying()) {
    paths.push(`/${folders[cursor.varying()]}/${name}`.replace(/\/+/g, "/"));
  }

  let [offset, file, line] = [0, 1, 1];
  while (cursor.at < end) {
    const opcode = cursor.fixed(1);
    if (opcode >= opcodeBase) {
      offset += Math.floor((opcode - opcodeBase) / lineRange);
      line += lineBase + ((opcode - opcodeBase) % lineRange);
      yield { offset, path: paths[file], line };
    } else if (opcode === 0) {
      const next = cursor.varying() + cursor.at;
      const extended = cursor.fixed(1);
      if (extended === 2) offset = cursor.fixed(4);
      if (extended === 1) {
        yield { offset, line: 0 };
        [offset, file, line] = [0, 1, 1];
      }
      cursor.at = next;
    } else if (opcode === 1) yield { offset, path: paths[file], line };
    else if (opcode === 2) offset += cursor.varying();
    else if (opcode === 3) line += cursor.varying(true);
    else if (opcode === 4) file = cursor.varying();
    else if (opcode === 8) offset += Math.floor((255 - opcodeBase) / lineRange);
    else if (opcode === 9) offset += cursor.fixed(2);
    else for (let operand = 0; operand < operandCounts[opcode - 1]!; operand++) cursor.varying();
  }
}

/** Reads the first `units` line tables. LLVM's symbolizer could, at the cost of one more start for every run. */
export function readLineTable(
  module: Uint8Array,
  units: number,
  studentsPath: (path: string) => string | undefined,
): Executable["lines"] {
  const wasm = Buffer.from(module.buffer, module.byteOffset, module.length);
  const starts = sectionStarts(wasm);
  const cursor = new Cursor(wasm, starts.lines);
  const rows: Executable["lines"][number][] = [];
  const isDwarf4 = (): boolean => cursor.at + 6 < wasm.length && wasm.readUInt16LE(cursor.at + 4) === 4;
  for (let unit = 0; starts.lines && unit < units && isDwarf4(); unit++) {
    for (const row of unitRows(cursor)) {
      const path = row.path && row.line > 0 ? studentsPath(row.path) : undefined;
      const isNew = path !== undefined || rows.at(-1)?.path !== undefined;
      // Functions that the linker dropped keep their rows, at an offset beyond the module.
      if (isNew && row.offset < wasm.length) rows.push({ offset: starts.code + row.offset, path, line: row.line });
    }
  }
  return rows.sort((a, b) => a.offset - b.offset);
}
