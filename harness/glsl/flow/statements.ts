import type { Expression, Statement, UserFunction } from "../ast.js";
import { constantValue } from "../check/constants.js";
import { assign, trace } from "./expressions.js";
import { upstream, type FlowNode } from "./graph.js";
import type { Tracer, Value } from "./tracer.js";

interface Call {
  /** How many conditions were in force when it began. */
  depth: number;
  result: Value;
}

/** The conditions under which a statement jumps away, and so decides whether the ones after it run. */
type Jumps = FlowNode[];

function under(tracer: Tracer, conditions: Value, run: () => Jumps): Jumps {
  const outside = tracer.conditions;
  tracer.conditions = [...outside, ...conditions];
  const jumps = run();
  tracer.conditions = outside;
  return jumps.length > 0 ? [...new Set([...conditions, ...jumps])] : [];
}

function traceAll(tracer: Tracer, statements: readonly Statement[], call: Call): Jumps {
  const jumps = new Set<FlowNode>();
  for (const statement of statements) {
    for (const jump of under(tracer, [...jumps], () => traceStatement(tracer, statement, call))) jumps.add(jump);
    if (statement.kind === "return" && !statements.some(({ kind }) => kind === "case")) break;
  }
  return [...jumps];
}

function traceStatement(tracer: Tracer, statement: Statement, call: Call): Jumps {
  const run = (inner: Statement | undefined): Jumps => (inner ? traceStatement(tracer, inner, call) : []);
  const valueOf = (expression: Expression | undefined): Value =>
    expression ? trace(tracer, expression) : [tracer.constant];
  switch (statement.kind) {
    case "block":
      return traceAll(tracer, statement.statements, call);
    case "declare": {
      const { variable } = statement;
      tracer.declare(variable, variable.initialiser && trace(tracer, variable.initialiser));
      return [];
    }
    case "expression":
      trace(tracer, statement.expression);
      return [];
    case "if": {
      const known = constantValue(statement.condition)?.[0];
      if (known !== undefined) return run(known ? statement.whenTrue : statement.whenFalse);
      return under(tracer, valueOf(statement.condition), () => [
        ...run(statement.whenTrue),
        ...run(statement.whenFalse),
      ]);
    }
    case "loop": {
      statement.start.forEach(run);
      // The second turn carries what the first one wrote.
      const turn = (): Jumps => {
        const condition = valueOf(statement.condition);
        const deciding = upstream(condition);
        tracer.spend(deciding.size);
        for (const { input } of deciding) if (input) input.boundsLoop = true;
        return under(tracer, condition, () => (valueOf(statement.step), run(statement.body)));
      };
      return [...turn(), ...turn()];
    }
    case "switch":
      return under(tracer, valueOf(statement.selector), () => run(statement.body));
    case "return": {
      const value = statement.value && trace(tracer, statement.value);
      call.result = value?.map((node, index) => tracer.branched(node, call.result[index]!, call.depth)) ?? [];
      return [tracer.constant];
    }
    case "break":
    case "continue":
      return [tracer.constant];
    case "discard":
      tracer.discards.push(tracer.constant, ...tracer.conditions);
      return [];
    default:
      return [];
  }
}

export function traceCall(tracer: Tracer, callee: UserFunction, args: readonly Expression[]): Value {
  const values = args.map((arg) => trace(tracer, arg));
  callee.parameters.forEach((parameter, index) =>
    tracer.declare(parameter, parameter.direction === "out" ? undefined : values[index]),
  );
  const call = { depth: tracer.conditions.length, result: tracer.filled(callee.returns) };
  if (callee.body) traceStatement(tracer, callee.body, call);
  callee.parameters.forEach((parameter, index) => {
    if (parameter.direction?.endsWith("out")) assign(tracer, args[index]!, tracer.read(parameter));
  });
  return call.result;
}
