/** Whether one slip of the keys, besides case, turns one name into the other. */
function nearlyEqual(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const [restA, restB] = [a.slice(start), b.slice(start)];
  if (restA === restB) return true;
  if (a.length < 4) return false;
  const swapped = restA.charAt(1) + restA.charAt(0) + restA.slice(2);
  return [restA.slice(1), swapped].includes(restB) || [restA, restA.slice(1)].includes(restB.slice(1));
}

/** A sentence to append to a message about an unknown name, or nothing. */
export function suggestion(name: string, known: Iterable<string>): string {
  const near = [...known].find((other) => other !== name && nearlyEqual(name.toLowerCase(), other.toLowerCase()));
  return near ? ` Did you mean \`${near}\`?` : "";
}
