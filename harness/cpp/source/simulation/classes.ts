import type { Codebase } from "../codebase.js";
import type { ClassDefinition, FunctionDefinition, Variable } from "../syntax.js";
import { alphaName, drawName, managerName, otherDataName, transparencyNamed } from "./vocabulary.js";

const container = /\b(vector|list|deque|array|span|stack|queue|priority_queue|(unordered_)?(multi)?(map|set))\s*</;

export const isMap = (type: string): boolean => /^[^<]*map\s*</.test(type);
export const isOrdered = (type: string): boolean => /^[^<]*\b((multi)?(map|set)|priority_queue)\s*</.test(type);

/** What the application's types are for. */
export class Classes {
  private readonly lineages = new Map<string, ClassDefinition[]>();
  private readonly things = new Map<string, boolean>();
  private readonly spelled = new Map<string, string>();

  constructor(private readonly code: Codebase) {}

  /** With aliases replaced. */
  spelledOut(type: string): string {
    if (!this.spelled.has(type))
      this.spelled.set(
        type,
        type.replace(/\b[A-Z]\w*|\w+_t\b/g, (name) => this.code.aliasNamed(name) ?? name),
      );
    return this.spelled.get(type)!;
  }

  isContainer(type: string): boolean {
    return container.test(/^[^<]*</.exec(type)?.[0] ?? "");
  }

  /** The first of the application's own classes in a type. */
  classIn(type: string): string | undefined {
    return type.match(/[A-Za-z_]\w*/g)?.find((name) => this.lineage(name).length > 0);
  }

  /** A class and its bases. */
  lineage(name: string): ClassDefinition[] {
    if (!this.lineages.has(name)) {
      this.lineages.set(name, []);
      const own = /^(std|glm|const|int|float|bool|auto|string|vector)$/.test(name)
        ? undefined
        : this.code.classNamed(name);
      if (own) this.lineages.set(name, [own, ...own.bases.flatMap((base) => this.lineage(base))]);
    }
    return this.lineages.get(name)!;
  }

  fields(name: string): Variable[] {
    return this.lineage(name).flatMap(({ fields }) => fields);
  }

  methods(className: string, name: string): FunctionDefinition[] {
    const all = this.code.functionsNamed(name);
    const owners = [className, ...this.lineage(className).map((found) => found.name)];
    return (
      owners.map((owner) => all.filter((definition) => definition.owner === owner)).find(({ length }) => length > 0) ??
      []
    );
  }

  /** Whether a class stands for one object in the scene, unlike those that hold the scene. */
  isThing(name: string): boolean {
    if (!this.things.has(name)) {
      this.things.set(name, false);
      const owners = this.lineage(name).map((found) => found.name);
      const drawers = this.code
        .functionsMatching(drawsSomething)
        .filter(({ owner }) => owner && owners.includes(owner));
      const canBeDrawn =
        drawers.some((definition) => drawName.test(definition.name) || /\bglDraw/.test(definition.text)) ||
        this.fields(name).some((field) => /^(m_)?vao/i.test(field.name)) ||
        /^(Model|Mesh|(Game|Scene)?Object|Drawable|Renderable)$/.test(name);
      const holdsThings = this.fields(name).some(
        ({ type }) =>
          this.isContainer(type) && !/mesh|primitive/i.test(type) && !type.includes(name) && this.holdsThings(type),
      );
      this.things.set(name, canBeDrawn && !holdsThings && !managerName.test(name));
    }
    return this.things.get(name)!;
  }

  /** The class of a container's elements, if they are things, wrap one, or say where and how to draw a shared mesh. */
  thingIn(type: string): string | undefined {
    const names = type.match(/[A-Za-z_]\w*/g) ?? [];
    const wraps = (name: string): boolean =>
      !managerName.test(name) &&
      this.fields(name).some((field) => this.isThing(this.classIn(this.spelledOut(field.type)) ?? ""));
    return (
      names.find((name) => this.isThing(name)) ?? names.find(wraps) ?? names.find((name) => this.describesThing(name))
    );
  }

  private describesThing(name: string): boolean {
    if (managerName.test(name) || otherDataName.test(name)) return false;
    const fields = this.fields(name);
    const tellsAlpha = fields.some(
      (field) => /vec4/.test(field.type) || alphaName.test(field.name) || transparencyNamed(field.name) !== undefined,
    );
    return tellsAlpha && fields.some(({ type }) => /vec3|mat4/.test(type) && !this.isContainer(type));
  }

  private holdsThings(type: string): boolean {
    const name = this.classIn(type) ?? "";
    return this.isThing(name) || this.describesThing(name);
  }
}

const drawsSomething = /draw|render|vykresl|display|paint/i;
