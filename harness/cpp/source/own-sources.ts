import type { HandInFile } from "../../intake/hand-in.js";

const cppFile = /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inl|ipp)$/i;
const libraryFolder =
  /(^|\/)(3rd.?party|third.?party|vendors?|extern(als?)?|dependencies|deps|packages|vcpkg\w*|books|glm|glew[^/]*|glfw[^/]*|glad|gl|gles\d?|egl|khr|imgui[^/]*|opencv\d?|box2d|freetype\d?|rapid(xml|json)[^/]*|nlohmann|assimp|irrklang[^/]*|fmod|boost|sdl\d?|stb|cmakefiles)\//i;
const libraryFile =
  /(^|\/)(gl\d?(ext|platform)?|[wx]?glew|glxew|glad|egl\w*|glfw3\w*|im(gui|stb|config)\w*|stb_\w+|rapidxml\w*|pugi\w+|tinyxml\w*|tiny_?(obj|gltf)\w*|json|miniaudio|moc_\w+)( \([^/]*\))?\.\w+$/i;
/** Single-header libraries are larger than this, and students' files are not. */
const largestCharacters = 300_000;

/** The C++ that the student wrote or may have changed: libraries and GL's headers are left out. */
export function ownSources(files: readonly HandInFile[]): HandInFile[] {
  const sources = files.filter(({ path }) => cppFile.test(path) && !libraryFile.test(path));
  const outsideLibraries = sources.filter(({ path }) => !libraryFolder.test(path));
  // A whole project may well sit in a folder called GL.
  return (outsideLibraries.length > 0 ? outsideLibraries : sources).filter(
    (file) => file.readable && file.text.length <= largestCharacters,
  );
}
