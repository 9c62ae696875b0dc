export { pluginDraw, viewerPlugin } from "../courses/glarena/plugin/viewer-plugin.js";
export type { PaintedSession, PluginSession, ViewerPlugin } from "../courses/glarena/plugin/viewer-plugin.js";
