import { ownSources } from "../../../cpp/source/own-sources.js";
import { liveCode } from "../../../cpp/source/preprocess.js";
import type { HandInFile } from "../../../intake/hand-in.js";
import type { Document } from "./entry.js";
import { fogIn } from "./fog.js";
import { readJson } from "./json.js";
import type { ProjectConfig } from "./model.js";
import { objectEntries, objectFrom } from "./objects.js";
import { fileFinder, sharedEnd, sharedFolders } from "./paths.js";
import { type Resources, resourcesIn } from "./resources.js";
import { readSections } from "./sections.js";
import { readXml } from "./xml.js";

const largestCharacters = 500_000;
const mostFiles = 200;

interface ConfigFile {
  file: HandInFile;
  document: Document;
  resources: Resources;
  /** 1 if a string in the C++ names it, else 0. */
  opened: number;
}

function readDocument({ path, text }: HandInFile): Document | undefined {
  if (text.length > largestCharacters || !/shader|textur|fog|ceata|<sceneManager/i.test(text)) return undefined;
  if (/^\s*</.test(text) || /\.xml$/i.test(path))
    return /<(doc|UpgradeLog|Project|html)\b/.test(text) ? undefined : readXml(path, text);
  if (/^\s*\{/.test(text)) return readJson(path, text);
  return /^[ \t]*(#[ \t]*(\dD|cube|model|textur|shader|object|fog|camera)|ID[ \t:]+\d)/im.test(text)
    ? readSections(path, text)
    : undefined;
}

function pathsInCpp(files: readonly HandInFile[]): string[] {
  const quotedPath = /"[^"\n]*\.(?:xml|txt|json|cfg|ini)"/gi;
  const sources = ownSources(files).filter(({ text }) => text.search(quotedPath) >= 0);
  const defines = (text: string): string => text.match(/^[ \t]*#[ \t]*define.*/gm)?.join("\n") ?? "";
  return sources
    .flatMap(({ text }) => (liveCode(text, () => undefined) + defines(text)).match(quotedPath) ?? [])
    .map((quoted) => quoted.slice(1, -1));
}

const resolved = ({ resources }: ConfigFile): number =>
  resources.shaders.filter(({ vertex, fragment }) => vertex && fragment).length;
const looksOld = ({ file }: ConfigFile): number =>
  Number(/\b(old|backup|bak|copy|debug|release)\b|\(\d+\)/i.test(file.path.replaceAll("_", " ")));

/** Reads every config file of a project. They are known by their content, whatever they are called. */
export function readConfig(files: readonly HandInFile[]): ProjectConfig {
  const find = fileFinder(files);
  const candidates = files.filter(
    (file) => /\.(xml|txt|json|cfg|ini|config)$/i.test(file.path) && !/CMake/.test(file.path) && file.readable,
  );
  const configs: ConfigFile[] = [];
  for (const file of candidates) {
    const document = configs.length < mostFiles ? readDocument(file) : undefined;
    if (document) configs.push({ file, document, resources: resourcesIn(document.root, find), opened: 0 });
  }
  const isCatalogue = ({ resources }: ConfigFile): boolean => resources.shaders.length + resources.textures.length > 0;
  const catalogues = configs.filter(isCatalogue);
  const scenes = configs
    .map((config) => {
      const entries = objectEntries(config.document.root);
      return { config, entries, fog: fogIn(config.document.root, entries) };
    })
    .filter(({ config, entries, fog }) => entries.length > 0 || fog || /<sceneManager/i.test(config.file.text));

  if (catalogues.length > 1 || scenes.length > 1) {
    for (const written of pathsInCpp(files)) {
      const best = Math.max(...configs.map(({ file }) => sharedEnd(file.path, written)));
      for (const config of configs)
        if (sharedEnd(config.file.path, written) === best) config.opened = Math.max(config.opened, Math.sign(best));
    }
  }
  const byLiveness = (a: ConfigFile, b: ConfigFile): number =>
    b.opened - a.opened ||
    looksOld(a) - looksOld(b) ||
    resolved(b) - resolved(a) ||
    b.file.text.length - a.file.text.length;
  const hasTextures = ({ resources }: ConfigFile): number => Number(resources.textures.length > 0);
  catalogues.sort((a, b) => hasTextures(b) - hasTextures(a) || byLiveness(a, b));
  scenes.sort((a, b) => byLiveness(a.config, b.config));

  const catalogueFor = ({ file, opened }: ConfigFile): ConfigFile | undefined =>
    catalogues.toSorted(
      (a, b) =>
        hasTextures(b) - hasTextures(a) ||
        Number(b.opened === opened) - Number(a.opened === opened) ||
        sharedFolders(b.file.path, file.path) - sharedFolders(a.file.path, file.path),
    )[0];
  const first = scenes[0]?.config;
  const isStale = (config: ConfigFile): boolean =>
    config.opened < first!.opened || (config.opened === first!.opened && looksOld(config) > looksOld(first!));
  const liveScenes = scenes.map(({ config }) => config).filter((config) => !isStale(config));
  const live = [...new Set([...liveScenes, ...(first ? liveScenes.map(catalogueFor) : [catalogues[0]])])].filter(
    (config) => config !== undefined,
  );
  const ranked = [...new Set([...live, ...catalogues])];

  return {
    scenes: scenes.map(({ config, entries, fog }) => {
      const { resources } = catalogueFor(config) ?? config;
      return {
        path: config.file.path,
        objects: entries.map((entry) => objectFrom(entry, resources)),
        fog,
        stale: isStale(config),
      };
    }),
    shaders: ranked.flatMap(({ resources }) => resources.shaders),
    textures: ranked.flatMap(({ resources }) => resources.textures),
    files: live.map(({ file }) => file),
    notes: live.flatMap(({ document: { flaw } }) =>
      flaw
        ? [
            `${flaw.at.path} is not well-formed XML: on line ${flaw.at.line}, ${flaw.message}. It was read as far as it goes.`,
          ]
        : [],
    ),
  };
}
