export const pinFileName = "fragmark-pins.json";
/** Where a student kit keeps its copy of fragmark, whose starters must not be taken for the student's work. */
export const kitGraderFolder = "fragmark-grader";

const extensions = (list: string): RegExp => new RegExp(`\\.(${list.replaceAll(" ", "|")})$`, "i");

const shader = extensions(
  "vert frag geom tesc tese comp vs fs gs ps vsh fsh gsh psh vp fp gp vertex fragment geometry pixel " +
    "glsl glsl[vfgh] [vfg]glsl glslinc essl glsles shader [vfg]shader vertexshader fragmentshader geometryshader shd",
);
const cpp = extensions("c cc cpp cxx c\\+\\+ cppm ixx h hh hpp hxx h\\+\\+ inl ipp tpp inc incl include");
const settings = extensions("pro pri qrc xml txt test");
const jsonSettings = /^_?(RM|SM\d*)\.json$|(scene|resource).*\.json$/i;
const generated = /^(moc|qrc)_.*\.(cpp|h)$|^CMakeCache\.txt$|\.FileListAbsolute\.txt$/;

const toolFolder = /^(__MACOSX|\.(git|svn|hg|vs|vscode|idea|cache|Trash.*)|node_modules|CMakeFiles|\$RECYCLE\.BIN)$/;
const systemFile = /^(\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|\.directory|~\$.*|\.#.*|\.git[a-z]+)$/i;

export const isCode = (name: string): boolean => shader.test(name) || cpp.test(name);

/** Whether some exercise could read the file. */
export const isKept = (name: string): boolean =>
  (isCode(name) || settings.test(name) || jsonSettings.test(name) || name === pinFileName) && !generated.test(name);

/** What operating systems and tools leave behind. */
export const isClutter = (name: string): boolean =>
  name === kitGraderFolder || toolFolder.test(name) || systemFile.test(name);

const archiveEnding = /\.(zip|zipx|tgz|tbz2?|txz|tar|rar|7z|(tar\.)?(gz|bz2|xz|zst))$/i;

/** Also true of the kinds that cannot be opened, so that they are reported. */
export const isArchive = (name: string): boolean => archiveEnding.test(name);

export const withoutArchiveEnding = (name: string): string => name.replace(archiveEnding, "") || name;
