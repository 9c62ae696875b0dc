import type { ForEach, Loop, Statement } from "../syntax.js";
import { opened } from "./containers.js";
import { evaluate } from "./evaluate.js";
import { bind, type Ending, execute, innerScope } from "./execute.js";
import { Halt, type Machine } from "./machine.js";
import { truthOf } from "./operators.js";
import { type Cell, sceneThingIn, type Scope, unknown } from "./values.js";

const mostTurns = 200;
/** Enough for a loop over render passes. */
const mostDrawingTurns = 3;

/** Plays one turn for each of the scene's cameras. A loop that draws no more than a menu is left for a later one. */
function runFrames(machine: Machine, scope: Scope, loop: Loop): void {
  const earlier = machine.frames;
  machine.frames = [];
  while (machine.frames.length < machine.app.scene.cameras.length) {
    machine.frames.push((machine.gl.frame = { clears: [], draws: [] }));
    if (loop.condition) evaluate(machine, scope, loop.condition);
    execute(machine, innerScope(scope), loop.body);
  }
  machine.gl.frame = undefined;
  if (machine.frames.some(({ draws }) => draws.some(({ object }) => object !== undefined))) throw new Halt();
  if ((earlier[0]?.draws.length ?? 0) > machine.frames[0]!.draws.length) machine.frames = earlier;
}

function runTurn(machine: Machine, scope: Scope, body: Statement): Ending {
  machine.loops++;
  const ending = execute(machine, scope, body);
  machine.loops--;
  return ending;
}

/** A thing that was merely mentioned before a loop is not what the loop is about. */
const enclosingThing = (machine: Machine): Machine["inHand"] => (machine.loops > 0 ? machine.inHand : undefined);

/** A loop about the model scene runs in full. Any other runs once, as its length is no concern here. */
export function runLoop(machine: Machine, scope: Scope, loop: Loop): Ending {
  const [inHand, touchesAtStart] = [enclosingThing(machine), machine.touches];
  for (const statement of loop.start) execute(machine, scope, statement);
  if (!machine.gl.frame && machine.app.effects.ofStatement(loop.body, scope.inside!).has("presents"))
    return void runFrames(machine, scope, loop);

  let ending: Ending;
  for (let turn = 0; turn < mostTurns; turn++) {
    const { calls } = machine.gl;
    const truth = loop.condition && truthOf(evaluate(machine, scope, loop.condition));
    const isSure = truth && !truth.soft;
    if (isSure ? !truth.value : turn > 0) break;
    machine.inHand = inHand;
    ending = runTurn(machine, innerScope(scope), loop.body);
    if (ending && ending.kind !== "continue") break;
    if (loop.step) evaluate(machine, scope, loop.step);
    const isAboutScene = truth?.measured || machine.touches !== touchesAtStart;
    if (!isAboutScene && (machine.gl.calls === calls || turn + 1 >= mostDrawingTurns)) break;
  }
  machine.inHand = inHand;
  return ending?.kind === "return" ? ending : undefined;
}

export function runForEach(machine: Machine, outer: Scope, { variable, range, body }: ForEach): Ending {
  const inHand = (machine.inHand = enclosingThing(machine));
  const whole = evaluate(machine, outer, range);
  let cells: Cell[] = [
    { value: whole.kind === "part" ? { ...whole, type: machine.app.classes.classIn(whole.type) ?? "" } : unknown },
  ];
  if (whole.kind === "list") cells = [...opened(machine, whole).items, ...(whole.open ? cells : [])];
  else if (whole.kind === "instance" && whole.type === "tuple") cells = [...whole.fields.values()];

  let ending: Ending;
  for (const cell of cells) {
    const scope = innerScope(outer);
    if (whole.kind === "list") machine.inHand = undefined;
    machine.touch(sceneThingIn(cell.value));
    bind(machine, scope, variable, cell);
    ending = runTurn(machine, scope, body);
    if (ending && ending.kind !== "continue") break;
  }
  machine.inHand = inHand;
  return ending?.kind === "return" ? ending : undefined;
}
