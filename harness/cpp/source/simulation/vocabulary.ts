/** What students call things, in English and in Czech. Names say what a value is; what is done with it is worked out. */

const transparent =
  /transp|transl[u]c|pr[uů]hled|see_?through|glass|sklo|blended|(has|use|with)_?(alpha|blend)|alpha_?(obj|model|mesh|list|blend)/i;
const opaque = /opaq|solid|nepr[uů]hled|(non?|not|un)_?(transp|blend|alpha)/i;

/** Whether a name says that something is transparent, that it is opaque, or neither. */
export function transparencyNamed(name: string): boolean | undefined {
  return opaque.test(name) ? false : transparent.test(name) ? true : undefined;
}

export const paneName = /window|pane(?!l)|okn[oa]/i;
export const alphaName = /alpha|alfa|opacity|transparency|pruhlednost/i;
export const positionName = /pos(?!s|t)|origin|cent(er|re|roid)|translation|location|pozice|poloha|^(get_?)?eye/i;
export const matrixName = /matri|transform|(^|_)(mx|mat|m)_?model|model_?(m|mx|mat)_?$|^(get_?)?world$/i;
export const forwardName = /front|forward|dir|look/i;
export const cameraName = /^(get|the|main|active|current|[mgp])?_?([ck]amera|cam|player|hrac)(_?(ptr|\d))?_?$/i;
export const cameraPositionName =
  /^(get|[mgu])?_?((cam|[ck]amera|eye|view|viewer|player)_?(world)?_?(pos|position)|eye)_?$/i;
export const viewMatrixName = /^(get|[mgu]|mx|mat)?_?(view_?(m|mx|mat|matrix)?|v_?(m|mat|matrix))_?$/i;
export const drawName = /^(draw|render|vykresl|display|paint)/i;
export const managerName =
  /(app\w*|scene|renderer|world|game|manager|engine|level|window|system|queue|pass|state|layer)$/i;
/** Classes that have a place and a colour, and yet are no objects of the scene. */
export const otherDataName = /vert|light|lamp|particle|camera|material|glyph|config|setting/i;
/** Vectors that are not where an object is. */
export const otherVectorName =
  /col|rgb|tint|diff|amb|spec|scal|size|ext|rot|orient|axis|vel|speed|acc|dir|norm|min|max|front|up|right/i;
