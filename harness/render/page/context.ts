function createContext(): WebGL2RenderingContext {
  const context = new OffscreenCanvas(1, 1).getContext("webgl2", { antialias: false, depth: false });
  if (!context) throw new Error("WebGL2 is not available.");
  for (const name of ["EXT_color_buffer_float", "EXT_float_blend", "OES_texture_float_linear"]) {
    if (!context.getExtension(name)) throw new Error(`${name} is not available.`);
  }
  context.disable(context.DITHER);
  return context;
}

export const gl: WebGL2RenderingContext = createContext();

const cleanups = new WeakMap<object, (() => void)[]>();

/** Keeps one GL object for each shared array or program and key, until Node forgets that array or program. */
export function cacheFor<Value>(
  destroy: (value: Value) => void,
): (owner: object, key: string, make: () => Value) => Value {
  const owners = new WeakMap<object, Map<string, Value>>();
  return (owner, key, make) => {
    const values = owners.get(owner) ?? new Map<string, Value>();
    const known = values.get(key);
    if (known) return known;
    const value = make();
    owners.set(owner, values.set(key, value));
    cleanups.set(owner, [...(cleanups.get(owner) ?? []), () => destroy(value)]);
    return value;
  };
}

export function release(owner: object): void {
  for (const cleanup of cleanups.get(owner) ?? []) cleanup();
  cleanups.delete(owner);
}
