#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { messageOf, UsageError } from "../errors.js";
import { version } from "../installation.js";
import {
  browserOption,
  courseOption,
  decisionsOption,
  exerciseList,
  exercisesOption,
  repeated,
  seedOption,
  wholeNumber,
} from "./options.js";

const program = new Command("fragmark")
  .description("Autograder for computer-graphics courses")
  .version(version)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

// Each command loads its own code, so that none waits for another's libraries.
program
  .command("grade")
  .description("grade a class: an LMS download, or a folder with one folder or zip per student")
  .argument("<class>", "folder or archive")
  .option("-e, --exercise <ids>", "exercises, separated by commas (default: those handed in)", exerciseList)
  .option("-o, --out <folder>", "where the results and the report go", "reports")
  .option("-j, --jobs <n>", "browsers at once (default: the number of cores, up to 8)", wholeNumber(1))
  .option("--no-cache", "grade every hand-in again")
  .addOption(decisionsOption())
  .addOption(seedOption())
  .addOption(courseOption())
  .addOption(exercisesOption())
  .addOption(browserOption())
  .action(async (path, options) => (await import("./grade.js")).grade(path, options));

program
  .command("export")
  .description("fill in the grade sheet of your LMS")
  .argument("<results>", "the folder that grade wrote")
  .addOption(new Option("--to <lms>", "whose sheet it is").choices(["canvas", "moodle"]).makeOptionMandatory())
  .requiredOption("--roster <csv>", "Canvas's gradebook export, or Moodle's grading worksheet")
  .requiredOption("-o, --out <csv>", "the sheet to upload")
  .option("--assignment <name>", "the Canvas column, by name or number (default: the only one, or each exercise's own)")
  .option("-e, --exercise <ids>", "the exercises that count (default: all that were graded)", exerciseList)
  .addOption(decisionsOption())
  .action(async (path, options) => (await import("./export.js")).exportGrades(path, options));

program
  .command("handout")
  .description("build a student kit without solutions, or a Gradescope autograder")
  .argument("[exercises]", "separated by commas (default: the course file's)", exerciseList)
  .requiredOption("-o, --out <path>", "a new folder, or a .zip file")
  .option("--gradescope", "build the autograder's zip")
  .addOption(seedOption())
  .addOption(courseOption())
  .addOption(exercisesOption())
  .addOption(browserOption())
  .action(async (ids, options) => (await import("./handout.js")).handout(ids, options));

program
  .command("start")
  .description("write an exercise's starter files and statement")
  .argument("<exercise>")
  .argument("[folder]", "default: a folder named after the exercise")
  .addOption(courseOption())
  .addOption(exercisesOption())
  .action(async (id, folder, options) => (await import("./start.js")).start(id, folder, options));

program
  .command("check")
  .description("check your own work on an exercise")
  .argument("[exercise]", "default: those found in the folder")
  .argument("[folder]", "folder or archive (default: the current folder)")
  .option("-w, --watch", "check again after every save")
  .option("--open", "watch, and show your render beside the expected one on a live page")
  .option("--json", "print a results.json and nothing else")
  .option("--report <file>", "where the HTML report goes (default: your cache folder)")
  .addOption(seedOption())
  .addOption(courseOption())
  .addOption(exercisesOption())
  .addOption(browserOption())
  .action(async (exercise, folder, options) => (await import("./check.js")).check(exercise, folder, options));

program
  .command("render")
  .description("play a GLarena test script, and write its grabs as pictures")
  .argument("<script>", "a .test file")
  .requiredOption("--shaders <dir/name>", "stands for name.vert, name.frag and, if there is one, name.geom")
  .option("-o, --out <folder>", "where the pictures go", ".")
  .option("--assets <folder>", "where else to look for models and textures; may be repeated", repeated)
  .addOption(browserOption())
  .action(async (script, options) => (await import("./render.js")).render(script, options));

program
  .command("new")
  .description("turn a solution for the GLarena viewer, and its test script if it has one, into an exercise")
  .argument("<id>", "the exercise's name")
  .requiredOption("--from <folder>", "holds the solution's shaders")
  .option("--script <file>", "a GLarena .test script (default: the one in that folder, or a generated one)")
  .option("--assets <folder>", "where the script's models and textures are; may be repeated", repeated)
  .option("--name <name>", "what students must call their shaders (default: as the solution's are called)")
  .option("-o, --out <folder>", "your folder of exercises", "exercises")
  .addOption(browserOption())
  .action(async (id, options) => (await import("./new.js")).newExercise(id, options));

program
  .command("verify")
  .description("prove a rubric on its solution, its starter, its fixtures and mutants of the solution")
  .argument("[exercises]", "separated by commas (default: the course file's, or all)", exerciseList)
  .option("--list", "also list the other mutants that lose no marks")
  .option("--no-mutants", "leave out the mutants, which take the longest")
  .option("-j, --jobs <n>", "browsers at once (default: the number of cores, up to 8)", wholeNumber(1))
  .addOption(seedOption())
  .addOption(courseOption())
  .addOption(exercisesOption())
  .addOption(browserOption())
  .action(async (ids, options) => (await import("./verify.js")).verify(ids, options));

program
  .command("list")
  .description("show the exercises and their rubrics")
  .addOption(courseOption())
  .addOption(exercisesOption())
  .action(async (options) => (await import("./list.js")).list(options));

program
  .command("doctor")
  .description("show the browser and the renderer in use")
  .addOption(browserOption())
  .action(async (options) => (await import("./doctor.js")).doctor(options));

// A reader such as `head` may leave early, and the results must still be written.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    // The system's own errors, such as a full disk, already name their cause.
    const isExplained = error instanceof UsageError || (error instanceof Error && "syscall" in error);
    console.error(`fragmark: ${isExplained || !(error instanceof Error) ? messageOf(error) : error.stack}`);
    process.exitCode = 2;
  }
}
