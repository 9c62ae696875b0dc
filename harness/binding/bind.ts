import type { Flow } from "../glsl/flow/graph.js";
import type { Program } from "../glsl/program.js";
import type { Bench } from "../grading/exercise.js";
import type { BindingResult } from "../grading/results.js";
import { Binding } from "./binding.js";
import { startingExtras } from "./extras.js";
import { candidateNamed, overlap, type Candidate, type Cast, type Roles } from "./roles.js";
import { Search, tie, type Options, type Trial, type Tried } from "./search.js";
import { breakTie, byHostCode, byName, byPins, support } from "./ties.js";

export interface BindingTask<Name extends string> {
  program: Program;
  flow: Flow;
  roles: Roles<Name>;
  trial: Trial<Name>;
  /** What the code outside the shaders calls the value that it sends to a uniform. Asked only on a tie. */
  wordsSentTo?(uniform: string): Promise<readonly string[]>;
}

export interface Bound<Name extends string> {
  /** The likeliest first. There are several only if they draw differently and nothing tells them apart. */
  readings: Tried<Name>[];
  shown: BindingResult[];
}

const mostReadings = 4;
/** A pin to this says that nothing plays the role. */
const nobody = "none";

type Setting = Pick<Bench, "gpu" | "pins" | "pinnedByStudent" | "note">;

function optionsOf<Name extends string>(
  { roles, flow }: BindingTask<Name>,
  { pins, pinnedByStudent, note }: Setting,
): { options: Options<Name>; fixed: Set<Name> } {
  const options = new Map<Name, (Candidate | undefined)[]>();
  const fixed = new Set<Name>();
  for (const role of Object.keys(roles) as Name[]) {
    const proposed = roles[role].propose(flow);
    const pin = pins[role];
    const pinned = pin === undefined ? undefined : candidateNamed(pin, proposed, flow);
    if (pin !== undefined && pin !== nobody && !pinned)
      note(`The pin of ${role} was ignored: the shaders use nothing called ${pin}.`);
    if ((pinned || pin === nobody) && !pinnedByStudent.has(role)) fixed.add(role);
    const players = pinned && !proposed.includes(pinned) ? [...proposed, pinned] : proposed;
    options.set(role, fixed.has(role) ? [pinned] : [...players, undefined]);
  }
  return { options, fixed };
}

function firstCast<Name extends string>(options: Options<Name>, fixed: ReadonlySet<Name>): Cast<Name> {
  const cast: Partial<Record<Name, Candidate>> = {};
  for (const role of [...fixed, ...options.keys()]) {
    const player = options
      .get(role)!
      .find(
        (option) => option && Object.values<Candidate | undefined>(cast).every((taken) => !overlap(taken!, option)),
      );
    if (player) cast[role] ??= player;
  }
  return cast;
}

function drawAlike(a: Tried<string>, b: Tried<string>): boolean {
  return a.pixels.every((pixel, index) => {
    const other = b.pixels[index];
    if (!pixel || !other) return pixel === other;
    return pixel.every(
      (value, channel) => Object.is(value, other[channel]) || Math.abs(value - other[channel]!) < 1e-4,
    );
  });
}

const playersOf = (cast: Cast<string>): string =>
  Object.values(cast)
    .flatMap((player) => player!.name.split(", "))
    .sort()
    .join();

const sizeOf = ({ binding }: Tried<string>): number => Object.keys(binding.cast).length;

/** Decides which of a program's inputs plays each role: proposed by data flow, confirmed by rendering, and on a tie by names. */
export async function bind<Name extends string>(task: BindingTask<Name>, setting: Setting): Promise<Bound<Name>> {
  const { program, flow, roles, trial } = task;
  const { options, fixed } = optionsOf(task, setting);
  const start = firstCast(options, fixed);
  const search = new Search(setting.gpu, trial, options, (role) => roles[role].structural ?? false);
  const inputNames = flow.inputs.map(({ name }) => name);
  const [names, pins] = [byName(roles, inputNames), byPins<Name>(setting.pins)];
  const { best, neighbours } = await search.run(
    startingExtras(program, flow).map((extras) => new Binding(program, flow, start, extras)),
    (cast, other) =>
      playersOf(cast) === playersOf(other) ||
      [names, pins].some((witness) => support(witness, cast) > support(witness, other)),
  );
  const changedIn = (other: Tried<Name>): Name[] =>
    [...options.keys()].filter((role) => other.binding.cast[role]?.name !== best.binding.cast[role]?.name);

  // Measuring would read a solution that has two values in each other's place as a correct one. Their names give it away.
  const crossed = neighbours.filter(
    (other) =>
      changedIn(other).length === 2 && support(names, other.binding.cast) >= support(names, best.binding.cast) + 2,
  );
  const tied = [
    best,
    ...neighbours.filter(
      (other) => sizeOf(other) >= sizeOf(best) && (other.misfit <= best.misfit + tie || crossed.includes(other)),
    ),
  ];

  const words = new Map<string, readonly string[]>();
  const inDoubt = new Set(tied.filter((other) => !drawAlike(other, best)).flatMap(changedIn));
  for (const { binding } of tied) {
    for (const role of inDoubt) {
      const name = binding.cast[role]?.name;
      if (name && !words.has(name)) words.set(name, (await task.wordsSentTo?.(name)) ?? []);
    }
  }
  const { kept, reasons } = breakTie(tied, [names, byHostCode(roles, words), pins]);
  // The host code binds textures by number, so crossed names of samplers may be harmless.
  const isSampler = (role: Name): boolean => best.binding.inputsOf(role)[0]?.kind === "sampler";
  if (kept.some((one) => crossed.includes(one) && changedIn(one).some(isSampler))) kept.unshift(best);

  // A player that makes no difference was only the last one standing.
  const idle = neighbours
    .filter((other) => sizeOf(other) < sizeOf(best) && changedIn(other).length === 1 && drawAlike(other, best))
    .flatMap(changedIn)
    .filter((role) => !fixed.has(role));
  const readings = kept
    .filter((one, index) => !kept.slice(0, index).some((earlier) => drawAlike(one, earlier)))
    .slice(0, mostReadings)
    .map((one) => {
      const cast = Object.fromEntries(
        Object.entries(one.binding.cast).filter(([role]) => !idle.includes(role as Name)),
      ) as Cast<Name>;
      return { ...one, binding: one.binding.with({ cast }) };
    });

  const shown = [...options].flatMap(([role, players]): BindingResult[] => {
    const name = readings[0]!.binding.cast[role]?.name;
    const isUnsure = readings.some(({ binding }) => binding.cast[role]?.name !== name);
    const certainty = fixed.has(role) ? "pinned" : isUnsure ? "unsure" : "sure";
    const byEvidence =
      inDoubt.has(role) && reasons.length > 0 ? reasons.join(" and ") : "data flow, confirmed by rendering";
    const reason = {
      pinned: "pinned",
      unsure: "several fit equally well",
      sure: name ? byEvidence : "nothing has that effect",
    }[certainty];
    const candidates = players.flatMap((player) => player?.name ?? []);
    return name || !roles[role].optional ? [{ role, name, reason, certainty, candidates }] : [];
  });
  return { readings, shown };
}
