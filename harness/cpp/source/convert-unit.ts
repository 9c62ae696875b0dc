import type { Node } from "web-tree-sitter";
import { CodeConverter } from "./convert-code.js";
import { childrenOf, declaredName, field, splitName } from "./nodes.js";
import type { Parse } from "./parser.js";
import type { ClassDefinition, FunctionDefinition, Statement, Unit } from "./syntax.js";

const containers =
  /^(translation_unit|namespace_definition|declaration_list|linkage_specification|template_declaration|friend_declaration|ERROR)$/;
const deepestContainer = 40;

function functionDeclarator(node: Node): Node | null {
  let declarator = field(node, "declarator");
  while (declarator && declarator.type !== "function_declarator")
    declarator = field(declarator, "declarator") ?? declarator.lastNamedChild;
  return declarator;
}

/** Lists what a file defines. A function's body is converted when it is first asked for: most never are. */
export function convertUnit(path: string, code: string, parse: Parse): Unit {
  const unit: Unit = { functions: [], prototypes: [], classes: [], variables: [], aliases: new Map() };

  const converterFrom = (firstLine: number): CodeConverter => {
    const converter: CodeConverter = new CodeConverter(path, firstLine, (node) => visit(node, converter, 0));
    return converter;
  };

  function addFunction(node: Node, converter: CodeConverter, inClass?: ClassDefinition): void {
    const declarator = functionDeclarator(node);
    const bodyNode = field(node, "body") ?? childrenOf(node).find((child) => child.type === "try_statement");
    if (!declarator || !bodyNode) return;
    const { name, scope } = splitName(declaredName(declarator)?.text ?? "");
    const initialisers = childrenOf(
      childrenOf(node).find((child) => child.type === "field_initializer_list") ?? null,
    ).map((initialiser): Statement => {
      const given = converter.expression(initialiser.lastNamedChild);
      const value = given.kind === "list" && given.items.length === 1 ? given.items[0]! : given;
      const target = {
        kind: "member",
        object: { kind: "name", name: "this" },
        name: initialiser.firstNamedChild?.text ?? "",
      } as const;
      return {
        kind: "expression",
        expression: { kind: "assign", operator: "=", target, value, at: converter.at(initialiser) },
      };
    });
    const [bodyText, bodyLine] = [bodyNode.text, converter.at(bodyNode).line];
    let body: Statement | undefined;
    const definition: FunctionDefinition = {
      name,
      owner: scope ?? inClass?.name,
      parameters: converter.parameters(field(declarator, "parameters")),
      get body() {
        return (body ??= parse(`void f() {${bodyText}}`, (root) => ({
          kind: "block",
          body: [...initialisers, converterFrom(bodyLine).statement(root.firstNamedChild)],
        })));
      },
      text: node.text,
      garbled: bodyNode.hasError,
      at: converter.at(node),
    };
    unit.functions.push(definition);
  }

  function addPrototype(node: Node, converter: CodeConverter, inClass?: ClassDefinition): void {
    const declarator = node.text.includes("=") ? functionDeclarator(node) : null;
    if (!declarator) return;
    unit.prototypes.push({
      name: splitName(declaredName(declarator)?.text ?? "").name,
      owner: inClass?.name,
      parameters: converter.parameters(field(declarator, "parameters")),
    });
  }

  function visit(node: Node, converter: CodeConverter, depth: number, inClass?: ClassDefinition): void {
    if (depth > deepestContainer) return;
    const { type } = node;
    if (containers.test(type)) {
      for (const child of childrenOf(node))
        visit(child, converter, depth + 1, type === "friend_declaration" ? undefined : inClass);
    } else if (type === "function_definition") addFunction(node, converter, inClass);
    else if (/^(struct|class)_specifier$/.test(type) && field(node, "body")) {
      const bases = childrenOf(childrenOf(node).find((child) => child.type === "base_class_clause") ?? null);
      const definition: ClassDefinition = {
        name: splitName((field(node, "name") ?? field(node.parent, "declarator"))?.text ?? "").name,
        bases: bases.filter((base) => base.type !== "access_specifier").map((base) => splitName(base.text).name),
        fields: [],
      };
      unit.classes.push(definition);
      for (const member of childrenOf(field(node, "body"))) visit(member, converter, depth + 1, definition);
    } else if (type === "alias_declaration") {
      unit.aliases.set(field(node, "name")?.text ?? "", field(node, "type")?.text ?? "");
    } else if (type === "declaration" || type === "field_declaration" || type === "type_definition") {
      const declaredType = field(node, "type");
      if (declaredType) visit(declaredType, converter, depth + 1);
      if (
        /^[^={]*\(/.test(node.text) &&
        !/function\s*</.test(node.text) &&
        field(node, "declarator")?.type !== "init_declarator"
      )
        return addPrototype(node, converter, inClass);
      const variables = converter.variables(node);
      if (type === "type_definition") for (const { name, type } of variables) unit.aliases.set(name, type);
      else (inClass && !/\bstatic\b/.test(node.text) ? inClass.fields : unit.variables).push(...variables);
    }
  }

  parse(code, (root) => visit(root, converterFrom(1), 0));
  return unit;
}
