import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

/** Windows writes zip names in its DOS code page without saying which. Earlier ones win ties. */
const codePages = ["cp850", "cp852", "windows-1252", "windows-1250", "cp866"];

/** Counts what real names don't have: symbols, capitals inside a word, and words in two alphabets. */
function oddness(name: string): number {
  const odd = /[^\p{L} -~]|\p{Ll}(?![A-Z])\p{Lu}|[ıþÞÐð]|[a-z]\p{sc=Cyrillic}|\p{sc=Cyrillic}[a-z]|[À-ž]{4}/gu;
  return name.match(odd)?.length ?? 0;
}

/** One file or folder name from bytes of unknown encoding. macOS's split accents are joined. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString().normalize();
  return codePages
    .map((codePage) => iconv.decode(bytes, codePage))
    .reduce((best, name) => (oddness(name) < oddness(best) ? name : best));
}

/** Name by name, so that a folder reads the same in all of its entries. */
export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return decodeName(bytes);
  const names = bytes.toString("latin1").split("/");
  return names.map((name) => decodeName(Buffer.from(name, "latin1"))).join("/");
}
