/** Browsers from 2025 on do this natively, and many times faster. */
interface NativeBase64 {
  toBase64?(): string;
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
}

export function toBase64(bytes: Uint8Array): string {
  return (bytes as NativeBase64).toBase64?.() ?? btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return (
    (Uint8Array as NativeBase64).fromBase64?.(text) ?? Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))
  );
}
