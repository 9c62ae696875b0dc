import { pluginFramework } from "../courses/glarena/plugin/viewer-plugin.js";
import { compileCpp } from "../cpp/program.js";
import { textFile } from "../intake/files.js";
import { square } from "../scene/shapes.js";

/** Compiles a plugin whose paintGL is `body`. `top` is on line 2, and `body` starts on line 4. */
export function pluginWith(body: string, top = "", others: Record<string, string> = {}) {
  const source = `#include "plugin.h"
${top}
struct Probe : QObject, Plugin { Q_OBJECT Q_PLUGIN_METADATA(IID "Plugin") Q_INTERFACES(Plugin) bool paintGL() {
${body}
return true; } };`;
  const files = Object.entries({ "work/Probe.cpp": source, ...others }).map(([path, text]) => textFile(path, text));
  return compileCpp(pluginFramework, files.slice(0, 1), files);
}

/** One frame of a square. The plugin reads `choice` as the camera's pitch, so that one compile can serve many cases. */
export function paint(program, choice = 0) {
  const { positions, normals, uvs, indices } = square();
  return program.run([
    { entry: "addObject", args: [4, positions, normals, uvs, 6, indices] },
    { entry: "loadPlugin", args: [40, 30] },
    { entry: "paint", args: [choice, 0, 2] },
  ]);
}
