/** Equal but for one letter that is added, dropped, changed or swapped with the next. */
export function nearlyEqual(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(same + skipA) === b.slice(same + skipB);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same] && restsAgree(2, 2);
  return swapped || restsAgree(1, 1) || restsAgree(0, 1) || restsAgree(1, 0);
}
