import type { Block, Expression, Statement, StatementOf, UserFunction } from "../ast.js";
import { invalid } from "../problems.js";
import type { ExpressionSyntax, StatementSyntax } from "../read/syntax.js";
import type { Token } from "../read/tokens.js";
import { aType, bool, isInteger, isScalar } from "../types.js";
import type { Context } from "./context.js";
import { convertTo } from "./conversions.js";
import { checkExpression, constantInteger } from "./expressions.js";
import { declareVariables } from "./variables.js";

type SyntaxOf<Kind> = Extract<StatementSyntax, { kind: Kind }>;

/** Checks the statements of one function. */
export class BodyChecker {
  private loops = 0;
  private switches = 0;

  constructor(
    private readonly owner: UserFunction,
    private readonly context: Context,
  ) {}

  /** A function's or a loop's body shares the scope of its head, except in ES 1.00. */
  body({ at }: Token, statements: readonly StatementSyntax[]): Block {
    const check = (): Block => ({ kind: "block", at, statements: statements.flatMap((each) => this.statement(each)) });
    return this.context.dialect.lenient ? this.context.scoped(check) : check();
  }

  private branch(syntax: StatementSyntax): Statement {
    const statements = this.context.scoped(() => [this.statement(syntax)].flat());
    return syntax.kind === "declaration" ? { kind: "block", at: syntax.token.at, statements } : statements[0]!;
  }

  private condition(syntax: ExpressionSyntax): Expression {
    return convertTo(bool, checkExpression(syntax, this.context), this.context.dialect, "A condition");
  }

  private statement(syntax: StatementSyntax): Statement | Statement[] {
    const { context } = this;
    const { at } = syntax.token;
    switch (syntax.kind) {
      case "block":
        return context.scoped(() => this.body(syntax.token, syntax.statements));
      case "declaration": {
        const { declaration } = syntax;
        if (declaration.kind === "variables") return declareVariables(declaration, context);
        if (syntax.token.text === "precision") return [];
        return invalid(at, "This can be declared only outside functions.");
      }
      case "expression":
        return { kind: "expression", at, expression: checkExpression(syntax.expression, context) };
      case "if":
        return {
          kind: "if",
          at,
          condition: this.condition(syntax.condition),
          whenTrue: this.branch(syntax.whenTrue),
          whenFalse: syntax.whenFalse && this.branch(syntax.whenFalse),
        };
      case "loop":
        return context.scoped(() => this.loop(syntax));
      case "switch":
        return context.scoped(() => this.switch(syntax));
      case "case":
        return invalid(at, `\`${syntax.token.text}\` must stand directly in a switch.`);
      case "return":
        return { kind: "return", at, value: this.returned(syntax.token, syntax.value) };
      case "discard":
        return context.stage === "fragment"
          ? { kind: "discard", at }
          : invalid(at, "Only a fragment shader can discard.");
      default:
        if (this.loops + (syntax.kind === "break" ? this.switches : 0) === 0) {
          invalid(at, `This \`${syntax.kind}\` is not inside a loop.`);
        }
        return { kind: syntax.kind, at };
    }
  }

  private loop({ token, start, condition, step, body }: SyntaxOf<"loop">): Statement {
    const form = token.text as StatementOf<"loop">["form"];
    const head = {
      start: start && start.kind !== "block" ? [this.statement(start)].flat() : [],
      condition: condition && this.condition(condition),
      step: step && checkExpression(step, this.context),
    };
    this.loops++;
    const checked = body.kind === "block" && form !== "do" ? this.body(body.token, body.statements) : this.branch(body);
    this.loops--;
    return { kind: "loop", at: token.at, form, ...head, body: checked };
  }

  private switch({ token: { at }, ...syntax }: SyntaxOf<"switch">): Statement {
    const selector = checkExpression(syntax.selector, this.context);
    if (!isInteger(selector.type) || !isScalar(selector.type)) {
      invalid(selector.at, `A switch needs an int, but this is ${aType(selector.type)}.`);
    }
    const [first] = syntax.statements;
    if (first && first.kind !== "case") invalid(first.token.at, "A switch must start with a `case`.");
    const seen = new Set<number | undefined>();
    this.switches++;
    const statements = syntax.statements.flatMap((each): Statement | Statement[] => {
      if (each.kind !== "case") return this.statement(each);
      const { at } = each.token;
      const value = each.value && constantInteger(each.value, this.context, "A case");
      if (seen.has(value)) invalid(at, "The switch already has this case.");
      seen.add(value);
      return {
        kind: "case",
        at,
        value: value === undefined ? value : { kind: "literal", type: selector.type, at, value },
      };
    });
    this.switches--;
    return { kind: "switch", at, selector, body: { kind: "block", at, statements } };
  }

  private returned({ at }: Token, syntax?: ExpressionSyntax): Expression | undefined {
    const { name, returns } = this.owner;
    if (Boolean(syntax) === (returns.kind === "void")) invalid(at, `\`${name}\` must return ${aType(returns)}.`);
    return (
      syntax &&
      convertTo(returns, checkExpression(syntax, this.context), this.context.dialect, `The result of \`${name}\``)
    );
  }
}
