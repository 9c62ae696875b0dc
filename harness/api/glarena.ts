export { orbitCamera, type Camera } from "../courses/glarena/camera.js";
export { viewerFrame, type ViewerScene } from "../courses/glarena/frame.js";
export { fedWithColour, showingOutputs } from "../courses/glarena/stand-ins.js";
export { viewerShaders, type ViewerShaders } from "../courses/glarena/viewer-shaders.js";
