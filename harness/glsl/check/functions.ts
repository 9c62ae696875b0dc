import type { UserFunction, Variable } from "../ast.js";
import { invalid } from "../problems.js";
import type { FunctionSyntax, VariablesSyntax } from "../read/syntax.js";
import { quoted } from "../read/tokens.js";
import { aType, holdsSampler, sameType } from "../types.js";
import { statementsIn } from "../walk.js";
import { isConstant } from "./constants.js";
import type { Context } from "./context.js";
import { checkInitialiser, withSizes } from "./expressions.js";
import { hasWord } from "./qualifiers.js";
import { BodyChecker } from "./statements.js";
import { checkType } from "./variables.js";

function parameterOf(
  { qualifiers, type: base, declarators: [declarator] }: VariablesSyntax,
  context: Context,
): Variable {
  const name = declarator?.name ?? { ...base.name, text: "" };
  const type = withSizes(checkType(base, context), declarator?.sizes ?? [], name, context);
  const stray = qualifiers.words.find(({ text }) => !/^(const|in|out|inout|precise|highp|mediump|lowp)$/.test(text));
  if (stray) invalid(stray.at, `A parameter cannot be ${quoted(stray)}.`);
  const writes = hasWord(qualifiers, "out");
  const direction =
    hasWord(qualifiers, "inout") || (writes && hasWord(qualifiers, "in")) ? "inout" : writes ? "out" : "in";
  const readOnly = hasWord(qualifiers, "const");
  if (type.kind === "void" || (type.kind === "array" && !type.length)) {
    invalid(name.at, `A parameter cannot be ${aType(type)}${type.kind === "array" ? ": give the array's size" : ""}.`);
  }
  if (direction !== "in" && (readOnly || holdsSampler(type) || declarator?.initialiser)) {
    invalid(name.at, `This parameter cannot be \`${direction}\`.`);
  }
  const initialiser = declarator?.initialiser && checkInitialiser(declarator.initialiser, type, name, context);
  if (initialiser && !isConstant(initialiser))
    invalid(initialiser.at, "A default argument must be a constant expression.");
  return { name: name.text, type, storage: "parameter", at: name.at, direction, readOnly, initialiser };
}

/** Finds the overload that an earlier prototype declared, or adds a new one. */
function register({ name }: FunctionSyntax, head: UserFunction, context: Context): UserFunction {
  let meaning = context.lookUp(name);
  if (meaning?.kind !== "functions") context.declare(name, (meaning = { kind: "functions", overloads: [] }));
  const earlier = meaning.overloads.find(
    ({ parameters }) =>
      parameters.length === head.parameters.length &&
      parameters.every(({ type }, index) => sameType(type, head.parameters[index]!.type)),
  );
  if (!earlier) {
    meaning.overloads.push(head);
    context.functions.push(head);
    return head;
  }
  const sameDirections = earlier.parameters.every(
    ({ direction }, index) => direction === head.parameters[index]!.direction,
  );
  if (!sameType(earlier.returns, head.returns) || !sameDirections) {
    invalid(name.at, `${quoted(name)} does not match its declaration on line ${earlier.at.line}.`);
  }
  return earlier;
}

export function declareFunction(syntax: FunctionSyntax, context: Context): void {
  const { name, body } = syntax;
  const returns = checkType(syntax.returns, context);
  if (holdsSampler(returns) || (returns.kind === "array" && !returns.length)) {
    invalid(name.at, `A function cannot return ${aType(returns)}.`);
  }
  const parameters = syntax.parameters.map((parameter) => parameterOf(parameter, context));
  if (name.text === "main" && (returns.kind !== "void" || parameters.length > 0)) {
    invalid(name.at, "`main` must be declared as `void main()`.");
  }
  const declared = register(syntax, { name: name.text, returns, parameters, at: name.at }, context);
  if (!body) return;
  if (declared.body) invalid(name.at, `${quoted(name)} is already defined, on line ${declared.at.line}.`);
  for (const [index, parameter] of parameters.entries())
    parameter.initialiser ??= declared.parameters[index]!.initialiser;
  Object.assign(declared, { parameters, at: name.at });
  declared.body = context.scoped(() => {
    for (const [index, variable] of parameters.entries()) {
      const [declarator] = syntax.parameters[index]!.declarators;
      if (declarator) context.declare(declarator.name, { kind: "variable", variable });
    }
    return new BodyChecker(declared, context).body(name, body);
  });
  if (returns.kind !== "void" && !statementsIn(declared.body).some(({ kind }) => kind === "return")) {
    invalid(name.at, `${quoted(name)} must return ${aType(returns)}, but has no \`return\`.`);
  }
}
