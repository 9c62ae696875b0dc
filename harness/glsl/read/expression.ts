import type { AstNode, DeclarationStatementNode, DeclaratorListNode } from "@shaderfrog/glsl-parser/ast/index.js";
import { parse } from "@shaderfrog/glsl-parser/parser/parser.js";
import { Memo } from "../memo.js";
import { invalid, limits } from "../problems.js";
import { shapeOf } from "./shape.js";
import type { ExpressionSyntax } from "./syntax.js";
import type { Token } from "./tokens.js";

/** A tree that holds the positions of its tokens, so that it fits every expression of one shape. */
type Outline = ExpressionSyntax<number>;

class Malformed extends Error {}

/** Walks glsl-parser's tree in source order, so counting tokens gives each node its position. */
class Outliner {
  private position = 0;

  outline(node: AstNode): Outline {
    switch (node.type) {
      case "identifier":
        return this.take("atom");
      case "group": {
        this.position++;
        const inner = this.outline(node.expression);
        this.position++;
        return inner;
      }
      case "unary":
        return this.append(this.take("prefix"), node.expression);
      case "binary":
      case "assignment": {
        const kind = node.type === "assignment" ? "assign" : node.operator.literal === "," ? "sequence" : "binary";
        return this.append(this.take(kind, this.outline(node.left)), node.right);
      }
      case "ternary": {
        const conditional = this.append(this.take("conditional", this.outline(node.expression)), node.left);
        this.position++;
        return this.append(conditional, node.right);
      }
      case "postfix":
        return this.suffix(this.outline(node.expression), node.postfix);
      case "function_call": {
        if (node.identifier.type === "postfix") throw new Malformed();
        const call = this.take("call");
        const sizes = node.identifier.type === "type_specifier" ? node.identifier.quantifier : [];
        for (const { expression } of sizes ?? []) call.parts.push(this.bracketed(this.take("size"), expression));
        this.position++;
        for (const argument of node.args ?? []) {
          if (argument.type === "literal") this.position++;
          else this.append(call, argument);
        }
        this.position++;
        return call;
      }
      default:
        throw new Malformed();
    }
  }

  private suffix(base: Outline, node: AstNode): Outline {
    if (node.type === "postfix") return this.suffix(this.suffix(base, node.expression), node.postfix);
    if (node.type === "quantifier") return this.bracketed(this.take("index", base), node.expression);
    if (node.type === "literal") return this.take("postfix", base);
    this.position++;
    return this.take("member", base);
  }

  private take(kind: Outline["kind"], ...parts: Outline[]): Outline {
    return { kind, token: this.position++, parts };
  }

  private append(outline: Outline, node: AstNode): Outline {
    outline.parts.push(this.outline(node));
    return outline;
  }

  private bracketed(outline: Outline, inside: AstNode | null): Outline {
    if (inside) this.append(outline, inside);
    this.position++;
    return outline;
  }
}

function outlineOf(shape: string): Outline {
  let statement: DeclarationStatementNode;
  try {
    statement = parse(`int a=(${shape});`, { quiet: true }).program[0] as DeclarationStatementNode;
  } catch (error) {
    throw (error as Error).name === "SyntaxError" ? new Malformed() : error;
  }
  const initialiser = (statement.declaration as DeclaratorListNode).declarations[0]!.initializer!;
  return new Outliner().outline((initialiser as Extract<AstNode, { type: "group" }>).expression);
}

/** What can still be wrong once brackets match, and operands and operators take turns. */
function whyMalformed(shape: string): string {
  if (shape.split("?").length !== shape.split(":").length) return "Each `?` needs one `:`.";
  return /[-+*<&|^] [^=]* = /.test(shape)
    ? "Only a variable can be assigned to."
    : "This is not a well-formed expression.";
}

const outlines = new Memo<Outline>(200_000);

/** Parses tokens as one expression. `next` is the token that ended it. */
export function parseExpression(spelled: readonly Token[], next: Token): ExpressionSyntax {
  const { tokens, shape } = shapeOf(spelled, next);
  const fill = ({ kind, token, parts }: Outline, depth: number): ExpressionSyntax => {
    if (depth > limits.expressionDepth) {
      invalid(tokens[token]!.at, `This expression is more than ${limits.expressionDepth} operations deep.`);
    }
    return { kind, token: tokens[token]!, parts: parts.map((part) => fill(part, depth + 1)) };
  };
  try {
    return shape === "a"
      ? { kind: "atom", token: tokens[0]!, parts: [] }
      : fill(
          outlines.get(shape, () => outlineOf(shape)),
          0,
        );
  } catch (error) {
    if (error instanceof Malformed) invalid(tokens[0]!.at, whyMalformed(shape));
    if (error instanceof RangeError) invalid(tokens[0]!.at, "This expression is nested too deeply.");
    throw error;
  }
}
