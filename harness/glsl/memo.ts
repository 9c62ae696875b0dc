/** Remembers results by key, and forgets the least recently used once the keys pass a total length. */
export class Memo<Value> {
  private readonly values = new Map<string, Value>();
  private length = 0;

  constructor(private readonly maxLength: number) {}

  get(key: string, make: () => Value, stillValid: (value: Value) => boolean = () => true): Value {
    const known = this.values.get(key);
    const value = known !== undefined && stillValid(known) ? known : make();
    if (!this.values.delete(key)) this.length += key.length;
    this.values.set(key, value);
    for (const oldest of this.values.keys()) {
      if (this.length <= this.maxLength) break;
      this.values.delete(oldest);
      this.length -= oldest.length;
    }
    return value;
  }
}
