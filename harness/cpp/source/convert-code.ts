import type { Node } from "web-tree-sitter";
import type { SourceLocation } from "../../errors.js";
import { childrenOf, declaredName, field, splitName } from "./nodes.js";
import type { Expression, FunctionDefinition, Statement, Variable } from "./syntax.js";

/** Code nested deeper than this is left unread, so that nothing that walks it runs out of stack. */
const deepestNesting = 150;
const unread: Expression = { kind: "other", parts: [] };
const nothing: Statement = { kind: "block", body: [] };
const spelledOut: Record<string, string> = { and: "&&", or: "||", not: "!", not_eq: "!=" };

/** Turns tree-sitter's statements and expressions into plain data. */
export class CodeConverter {
  private depth = 0;

  constructor(
    private readonly path: string,
    private readonly firstLine: number,
    /** Takes a class that is declared inside a function. */
    private readonly onClass: (node: Node) => void,
  ) {}

  at(node: Node): SourceLocation {
    return { path: this.path, line: this.firstLine + node.startPosition.row };
  }

  /** The variables of a declaration, a field or a parameter. */
  variables(node: Node): Variable[] {
    const type = field(node, "type")?.text ?? "";
    return node.childrenForFieldName("declarator").map((declarator) => {
      const name = declaredName(declarator);
      const given =
        field(declarator, "value") ??
        field(node, "default_value") ??
        (node.type === "declaration" ? field(node, "value") : null);
      // `T x(a, b);` parses as the declaration of a function.
      const arguments_ = declarator.type === "function_declarator" ? childrenOf(field(declarator, "parameters")) : [];
      const items = arguments_.map(({ text }): Expression =>
        /^(true|false)$/.test(text)
          ? { kind: "number", value: Number(text === "true") }
          : { kind: "name", ...splitName(text) },
      );
      return {
        name: splitName(name?.text ?? "").name,
        type,
        indirect: /^[*&]/.test(declarator.text),
        isArray: name?.parent?.type === "array_declarator" && node.type !== "parameter_declaration",
        value: given ? this.expression(given) : items.length > 0 ? { kind: "list", items } : undefined,
        parts: name?.type === "structured_binding_declarator" ? childrenOf(name).map((part) => part.text) : undefined,
        at: this.at(declarator),
      };
    });
  }

  parameters(list: Node | null): Variable[] {
    return childrenOf(list)
      .filter((parameter) => parameter.text !== "void")
      .map((parameter) => {
        const value = this.optional(field(parameter, "default_value"));
        return this.variables(parameter)[0] ?? { name: "", type: "", indirect: false, value, at: this.at(parameter) };
      });
  }

  statements(node: Node | null): Statement[] {
    if (!node) return [];
    if (node.type === "init_statement") return this.statements(node.firstNamedChild);
    if (/^(struct|class)_specifier$/.test(node.type)) this.onClass(node);
    if (node.type !== "declaration") return [this.statement(node)];
    const type = field(node, "type");
    if (type && field(type, "body")) this.onClass(type);
    const isStatic = node.text.startsWith("static");
    return this.variables(node).map((variable) => ({ kind: "declare", variable, isStatic }));
  }

  statement(node: Node | null): Statement {
    return node ? this.nested(() => this.convertStatement(node), nothing) : nothing;
  }

  expression(node: Node | null): Expression {
    return node ? this.nested(() => this.convertExpression(node), unread) : unread;
  }

  private nested<Result>(convert: () => Result, tooDeep: Result): Result {
    if (this.depth >= deepestNesting) return tooDeep;
    this.depth++;
    const result = convert();
    this.depth--;
    return result;
  }

  private optional(node: Node | null): Expression | undefined {
    return node ? this.expression(node) : undefined;
  }

  private convertStatement(node: Node): Statement {
    const body = (): Statement => this.statement(field(node, "body"));
    switch (node.type) {
      case "compound_statement":
      case "else_clause":
      case "labeled_statement":
      case "ERROR":
        return { kind: "block", body: childrenOf(node).flatMap((child) => this.statements(child)) };
      case "declaration":
        return { kind: "block", body: this.statements(node) };
      case "expression_statement":
        return { kind: "expression", expression: this.expression(node.firstNamedChild) };
      case "if_statement":
        return this.branch(node);
      case "for_statement":
      case "while_statement":
      case "do_statement": {
        const condition = this.optional(field(node, "condition"));
        if (node.type === "do_statement" && condition?.kind === "number" && !condition.value) return body();
        const start = this.statements(field(node, "initializer"));
        return {
          kind: "loop",
          start,
          condition,
          step: this.optional(field(node, "update")),
          body: body(),
          at: this.at(node),
        };
      }
      case "for_range_loop": {
        const [variable] = this.variables(node);
        const range = this.expression(field(node, "right"));
        return variable ? { kind: "forEach", variable, range, body: body(), at: this.at(node) } : body();
      }
      case "switch_statement": {
        const cases = childrenOf(field(node, "body")).map((arm) => {
          const label = field(arm, "value");
          const statements = childrenOf(arm).slice(label ? 1 : 0);
          return { label: this.optional(label), body: statements.flatMap((child) => this.statements(child)) };
        });
        return { kind: "switch", subject: this.expression(field(node, "condition")), cases };
      }
      case "return_statement":
        return { kind: "return", value: this.optional(node.firstNamedChild) };
      case "break_statement":
        return { kind: "break" };
      case "continue_statement":
        return { kind: "continue" };
      case "throw_statement":
        return { kind: "throw" };
      case "try_statement":
      case "function_definition":
        return body();
      default:
        return node.type.endsWith("_expression") ? { kind: "expression", expression: this.expression(node) } : nothing;
    }
  }

  private branch(node: Node): Statement {
    const clause = field(node, "condition");
    const tested = field(clause, "value");
    const declared = tested?.type === "declaration" ? this.statements(tested) : [];
    const alternative = field(node, "alternative");
    const branch: Statement = {
      kind: "if",
      condition:
        declared[0]?.kind === "declare" ? { kind: "name", name: declared[0].variable.name } : this.expression(tested),
      then: this.statement(field(node, "consequence")),
      otherwise: alternative ? this.statement(alternative) : undefined,
    };
    const before = [...this.statements(field(clause, "initializer")), ...declared];
    return before.length > 0 ? { kind: "block", body: [...before, branch] } : branch;
  }

  private convertExpression(node: Node): Expression {
    const part = (name: string): Expression => this.expression(field(node, name));
    const all = (parent: Node | null): Expression[] => childrenOf(parent).map((child) => this.expression(child));
    const operator = (): string => {
      const text = field(node, "operator")?.text ?? ",";
      return spelledOut[text] ?? text;
    };
    switch (node.type) {
      case "number_literal": {
        const digits = node.text.replaceAll("'", "");
        const value = /^0x/i.test(digits) ? parseInt(digits, 16) : parseFloat(digits);
        return { kind: "number", value, isWhole: /^(\d+|0x[\da-f]+)[ul]*$/i.test(digits) };
      }
      case "true":
      case "false":
      case "null":
        return { kind: "number", value: Number(node.type === "true") };
      case "string_literal":
      case "char_literal":
      case "raw_string_literal":
        return { kind: "string", value: node.text.replace(/^\w*["']|["']$/g, "").replaceAll("\\\\", "\\") };
      case "identifier":
      case "this":
        return { kind: "name", name: node.text };
      case "qualified_identifier":
      case "template_function":
      case "primitive_type":
        return { kind: "name", ...splitName(node.text) };
      case "field_expression":
        return { kind: "member", object: part("argument"), name: splitName(field(node, "field")?.text ?? "").name };
      case "subscript_expression":
        return { kind: "index", object: part("argument"), index: all(field(node, "indices"))[0] ?? unread };
      case "call_expression": {
        const [callee, args] = [part("function"), all(field(node, "arguments"))];
        if (callee.kind === "name" && args.length === 1 && /_cast$|^(int|long|float|double|size_t)$/.test(callee.name))
          return { kind: "cast", type: callee.typeArguments ?? callee.name, operand: args[0]! };
        return { kind: "call", callee, args, at: this.at(node) };
      }
      case "unary_expression":
      case "pointer_expression":
        return { kind: "unary", operator: operator(), operand: part("argument") };
      case "update_expression": {
        const isPostfix = node.text.endsWith(operator());
        return { kind: "unary", operator: (isPostfix ? "x" : "") + operator(), operand: part("argument") };
      }
      case "binary_expression":
      case "comma_expression":
        return { kind: "binary", operator: operator(), left: part("left"), right: part("right") };
      case "assignment_expression":
        return { kind: "assign", operator: operator(), target: part("left"), value: part("right"), at: this.at(node) };
      case "conditional_expression":
        return {
          kind: "conditional",
          condition: part("condition"),
          then: part("consequence"),
          otherwise: part("alternative"),
        };
      case "cast_expression":
        return { kind: "cast", type: field(node, "type")?.text ?? "", operand: part("value") };
      case "parenthesized_expression":
      case "condition_clause":
      case "initializer_pair":
        return this.expression(node.lastNamedChild);
      case "initializer_list":
      case "argument_list":
        return { kind: "list", items: all(node) };
      case "compound_literal_expression":
      case "new_expression":
        return {
          kind: "list",
          type: field(node, "type")?.text,
          items: all(field(node, "value") ?? field(node, "arguments")),
        };
      case "lambda_expression": {
        const definition: FunctionDefinition = {
          name: "",
          parameters: this.parameters(field(field(node, "declarator"), "parameters")),
          body: this.statement(field(node, "body")),
          text: node.text,
          garbled: node.hasError,
          at: this.at(node),
        };
        return { kind: "lambda", definition };
      }
      default:
        return { kind: "other", parts: all(node) };
    }
  }
}
