import { HandInError } from "../errors.js";

/** The browser died or lost its context. Nothing is known about the hand-in. */
export class PageLost extends Error {}

/** The shaders used up a request's processor time, and their browser must be replaced. */
export class TooSlow extends HandInError {}
