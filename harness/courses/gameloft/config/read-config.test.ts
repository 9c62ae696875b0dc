import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { textFile } from "../../../intake/files.js";
import { fogDistanceNamed } from "./fog.js";
import { readConfig } from "./read-config.js";

const configOf = (files) => readConfig(Object.entries(files).map(([path, text]) => textFile(path, text)));
const shaders = { "Res/Shaders/Lit (1).vs": "", "Res/Shaders/Lit (1).fs": "", "Old/Lit.fs": "" };

function fogOf(text, path = "scene.xml") {
  const { inner, outer, range, colour, on, ownSection } = configOf({ [path]: text }).scenes[0].fog;
  return { inner: inner?.value, outer: outer?.value, range: range?.value, colour: colour?.value, on, ownSection };
}

describe("fog", () => {
  const rgb = "<r>0.1</r><g>0.2</g><b>0.3</b>";
  test.each([
    `<fog><r>2</r><R>9</R><color>${rgb}</color></fog>`,
    `<fog><R>9</R><r>2</r>${rgb}</fog>`,
    `<fog r="2"R="9"><color x="0.1" y="0.2" z="0.3"/></fog>`,
    `<r>2</r><R>9</R><fogColor>${rgb}</fogColor>`,
    `<ceata><razaMare>9</razaMare><raza_mica>2</raza_mica><culoare>0.1f, 0.2f, 0.3f</culoare></ceata>`,
    `<settings><Fog><end value="9"/><begin value="2"/><colour>0.1 0.2 0.3</colour></Fog></settings>`,
    `<fogFar>9</fogFar><fogNear>2</fogNear><fogColorR>0.1</fogColorR><fogColorG>0.2</fogColorG><fogColorB>0.3</fogColorB>`,
    `<fog><radius><min>2</min><max>9</max></radius><color>${rgb}</color></fog>`,
    `<fog><one>2</one><other>9</other><color>${rgb}</color></fog>`,
    `<!-- <fog><r>5</r></fog> --><fog><r>2</R><R>9</r><color>${rgb}</colour></fog>`,
    `<fog><r>2<R>9</R><color>${rgb}</color></fog>`,
  ])("%s", (xml) => {
    const scene = `<sceneManager><backgroundColor><r>1</r><g>1</g><b>1</b></backgroundColor>${xml}</sceneManager>`;
    expect(fogOf(scene)).toMatchObject({ inner: 2, outer: 9, colour: [0.1, 0.2, 0.3], on: "scene" });
  });

  test.each([
    ["#FOG\nFOG_COLOR 0.5, 0.5, 0.5\nFOG_START 2.0\nFOG_RANGE 10.0", { range: 10, ownSection: true }],
    ["# Fog: 1\nID 0\nCOLOR .5 .5 .5 1\nLENGTH: 10 // metres\nSTART = 2", { range: 10, ownSection: true }],
    ["#FOG\nFOG COLOR 0.5 0.5 0.5\nMINDIST 2\nMAXDIST 12", { outer: 12 }],
    ["FOG_COLOR 0.5 0.5 0.5\nFOG_START 2\nFOG_LENGTH 10", { on: "object", ownSection: false }],
  ])("in SM.txt: %s", (lines, expected) => {
    expect(fogOf(`#Objects: 1\nID 0\nMODEL 0\nSHADER 0\n${lines}`, "SM.txt")).toMatchObject({
      inner: 2,
      colour: [0.5, 0.5, 0.5],
      ...expected,
    });
  });

  test("in JSON that lacks a comma", () => {
    expect(fogOf(`{ "fog": { "color": [1, 0.5, 0] "start": 2, "range": 10, } }`, "SM.json")).toMatchObject({
      inner: 2,
      range: 10,
      colour: [1, 0.5, 0],
    });
  });

  test.each(
    Object.entries({
      u_r: "inner",
      u_R: "outer",
      s_r: "inner",
      hugeR: "outer",
      fogstart: "inner",
      uFogLength: "range",
      u_rmic: "inner",
      u_rmax: "outer",
      outerr: "outer",
      u_dmin: "inner",
      u_ratio: undefined,
    }),
  )("the name %s", (name, role) => expect(fogDistanceNamed(name)).toBe(role));
});

describe("objects", () => {
  const summary = ({ scenes: [scene] }) =>
    scene.objects.map(({ shader, textures }) => [
      shader.vertex.path,
      shader.fragment.path,
      ...textures.map(({ file, sampling }) => `${file} ${sampling.wrapT.value}`),
    ]);
  const expected = [["Res/Shaders/Lit (1).vs", "Res/Shaders/Lit (1).fs", "b.tga CLAMP_TO_EDGE", "a.tga REPEAT"]];

  test.each([
    [
      `<resourceManager><shaders><folder path="..\\res\\SHADERS\\"><shader id="4"><vs>lit.vs</vs><fs>lit.fs</fs></shader></folder></shaders>
       <textures><texture id="1"><file>a.tga</file><wrap_t>GL_REPEAT</wrap_t></texture><texture id="2"><path>b.tga</path><wrap_t>CLAMP_TO_EDGE</wrap_t></texture></textures></resourceManager>`,
      `<sceneManager><objects><object id="1"><shader>4</shader><textures><texture id="2"/><texture id = "1"/></textures></object></objects></sceneManager>`,
    ],
    [
      `<r><shaders><shader id="4" path="Shaders/Lit.vs"/><shader id="5" path="Shaders/Lit.fs"/></shaders><textures><texture id="1" path="a.tga" wrap_t="repeat"/><texture id="2" path="b.tga" wrap_t="clamp"/></textures></r>`,
      `<s><objects><object shaderId="4" textureId="2 1"/></objects></s>`,
    ],
    [
      `#2D_Textures: 2\nID 1\nFILE "a.tga"\nTILING REPEAT\nID 2\nFILE b.tga\nWRAP CLAMP\n#Cube Textures: 1\nID 1\nFILE sky.tga\n#Shaders: 1\nID 4\nVS ..//Shaders//Lit.vs\nFS ..//Shaders//Lit.fs`,
      `#Objects: 1\n/== ground ==/\nID 0 Ground\nMODEL 0\nTEXTURES 2\nTEXTURE 2\nTEXTURE 1\nCUBETEXTURES 1\nTEXTURE 1\nSHADER 4`,
    ],
  ])("find their shaders and textures (%#)", (resources, scene) => {
    expect(summary(configOf({ ...shaders, "one.txt": resources, "two.txt": scene }))).toEqual(expected);
  });
});

test("the copy that the C++ opens is the live one", () => {
  const scene = (radius) => `<sceneManager><fog><r>${radius}</r></fog></sceneManager>`;
  const { scenes } = configOf({
    "A/sceneManager.xml": scene(100),
    "B/sceneManager.xml": scene(2),
    "main.cpp": `// load("../A/sceneManager.xml");\nvoid f() { load("..\\\\B\\\\scenemanager.xml"); }`,
  });
  expect(scenes.map(({ fog, stale }) => [fog.inner.value, stale])).toEqual([
    [2, false],
    [100, true],
  ]);
});

test("malformed XML gets a note with its line", () => {
  const { notes } = configOf({ "s.xml": "<sceneManager>\n<fog>\n<r>1</R>\n</fog></sceneManager>" });
  expect(notes).toEqual([expect.stringContaining("on line 3, <r> is closed by </R>")]);
});

test("any jumble of config is read without an error, and its lines exist", () => {
  const pieces = [
    "<fog>",
    "</fog>",
    "<r>",
    "</r>",
    "<R a='",
    "<object>",
    "<objects>",
    "<shader id='1'>",
    "</",
    "<!--",
    "-->",
    "&#",
    "&amp;",
    "<![CDATA[",
    "#FOG",
    "#Shaders",
    "ID 1",
    "VS a.vs",
    "TEXTURES",
    "FILTER",
    "WRAP ,",
    "{",
    "}",
    "[",
    '"fog":',
    "1",
    " ",
    "\n",
    "<color>",
    "<texture id='1' file='a.tga' filter='",
  ];
  fc.assert(
    fc.property(
      fc.constantFrom("<sceneManager>", "#FOG\n", '{"fog":'),
      fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" }),
      (start, parts) => {
        const text = start + parts.join("");
        return configOf({ "a.txt": text }).scenes.every(({ fog }) => !fog || fog.at.line <= text.split("\n").length);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test.each(["<fog>", '{"fog":'])("very deep nesting of %s is read", (opening) => {
  expect(configOf({ "a.txt": opening.repeat(20_000) }).shaders).toEqual([]);
});
