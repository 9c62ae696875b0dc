import type { Codebase } from "../codebase.js";
import { sitesIn } from "../sites.js";
import { type FunctionDefinition, lastName, type Statement } from "../syntax.js";

export type Effect = "presents" | "draws" | "setsState" | "setsUniform" | "collects" | "sorts" | "measures";

const direct: [Effect, RegExp][] = [
  ["presents", /^(glfwSwapBuffers|SDL_GL_SwapWindow|glutSwapBuffers|SwapBuffers|eglSwapBuffers)$/],
  ["draws", /^gl(Multi)?Draw(Arrays|Elements|Range)/],
  ["setsState", /^(gl(Enable|Disable|DepthMask|BlendFunc\w*|CullFace|Clear\w*|BindFramebuffer)|glfwCreateWindow)$/],
  ["setsUniform", /^gl(Program)?Uniform/],
  ["collects", /^(push\w*|emplace\w*|try_emplace|insert\w*|copy_if|make_(unique|shared))$/],
  ["sorts", /^((stable_)?(sort|partition)|qsort|reverse|swap)$/],
  ["measures", /^(distance2?|length2?|dot|sqrtf?)$/],
];

/** What running some code might do, going by the names that it calls. It overstates. */
export class Effects {
  private readonly byName = new Map<string, Set<Effect>>();
  private readonly byCode = new Map<Statement | FunctionDefinition, Set<Effect>>();

  constructor(private readonly code: Codebase) {}

  ofFunction(definition: FunctionDefinition): ReadonlySet<Effect> {
    const text = definition.text.slice(definition.text.indexOf("{"));
    return this.gather(definition, () => text.match(/\w+(?=\s*(<[\w:\s]*>)?\()/g) ?? []);
  }

  ofStatement(body: Statement | undefined, inside: FunctionDefinition): ReadonlySet<Effect> {
    if (!body) return new Set();
    return this.gather(body, () =>
      sitesIn({ ...inside, body }).flatMap(({ node }) =>
        node.kind === "call"
          ? (lastName(node) ?? [])
          : node.kind === "assign" && node.target.kind === "index"
            ? "insert"
            : [],
      ),
    );
  }

  private gather(key: Statement | FunctionDefinition, calledNames: () => string[]): Set<Effect> {
    if (!this.byCode.has(key)) {
      const effects = new Set<Effect>();
      this.byCode.set(key, effects);
      for (const name of new Set(calledNames())) for (const effect of this.ofName(name)) effects.add(effect);
    }
    return this.byCode.get(key)!;
  }

  private ofName(name: string): Set<Effect> {
    if (!this.byName.has(name)) {
      const effects = new Set(direct.filter(([, pattern]) => pattern.test(name)).map(([effect]) => effect));
      this.byName.set(name, effects);
      const definitions = /^(gl[A-Zf].*|if|for|while|switch|vec\d|mat\d)$/.test(name)
        ? []
        : this.code.functionsNamed(name);
      // Overloads call one another, so each one's own calls count before any is followed.
      for (const { text } of definitions) if (/\bgl(Multi)?Draw[AER]/.test(text)) effects.add("draws");
      for (const definition of definitions) for (const effect of this.ofFunction(definition)) effects.add(effect);
      if (definitions.length === 0 && /^(draw|render)$/.test(name)) effects.add("draws");
    }
    return this.byName.get(name)!;
  }
}
