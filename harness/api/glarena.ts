export { orbitCamera, type Camera, type Orbit } from "../courses/glarena/camera.js";
export { viewerFrame, type ViewerMesh, type ViewerScene } from "../courses/glarena/frame.js";
export { fedWithColour, showingOutputs } from "../courses/glarena/stand-ins.js";
export { viewerShaders, type ViewerShaders } from "../courses/glarena/viewer-shaders.js";
