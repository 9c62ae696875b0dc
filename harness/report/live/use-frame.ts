import { useEffect, useRef, useState } from "preact/hooks";
import type { Frame } from "./protocol.js";

const UNREACHABLE = { absence: "fragmark does not answer. Is it still running?" };

async function fetchFrame(query: string): Promise<Frame> {
  try {
    return (await (await fetch(`frame?${query}`)).json()) as Frame;
  } catch {
    return { actual: UNREACHABLE, expected: UNREACHABLE };
  }
}

/** The frame for a query. One is drawn at a time, and the queries that pass meanwhile are skipped. */
export function useFrame(query: string): { frame?: Frame; current: boolean } {
  const [shown, setShown] = useState<{ query: string; frame: Frame }>();
  const busy = useRef(false);
  useEffect(() => {
    if (busy.current || shown?.query === query) return;
    busy.current = true;
    void fetchFrame(query).then((frame) => {
      busy.current = false;
      setShown({ query, frame });
    });
  }, [query, shown]);
  return { frame: shown?.frame, current: shown?.query === query };
}
