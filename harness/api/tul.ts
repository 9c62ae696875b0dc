export { objectVertexShader, plainFragmentShader, sceneFramework } from "../courses/tul/course.js";
