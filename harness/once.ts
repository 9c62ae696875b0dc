/** Computes on first use, and then repeats the value or the error. */
export function once<Value>(compute: () => Value): () => Value {
  let repeat: (() => Value) | undefined;
  return () => {
    if (!repeat) {
      try {
        const value = compute();
        repeat = () => value;
      } catch (error) {
        repeat = () => {
          throw error;
        };
      }
    }
    return repeat();
  };
}

/** Computes once for each key. An object's value lives as long as the object does. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, () => Value>();
  return (key) => {
    if (!values.has(key))
      values.set(
        key,
        once(() => compute(key)),
      );
    return values.get(key)!();
  };
}
