import type { Failure } from "../protocol.js";

export class PageFailure extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}
