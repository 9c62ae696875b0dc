import type { Node } from "web-tree-sitter";

export const field = (node: Node | null, name: string): Node | null => node?.childForFieldName(name) ?? null;
export const childrenOf = (node: Node | null): Node[] => node?.namedChildren.filter((child) => child !== null) ?? [];

/** The node that names what a declarator declares. */
export function declaredName(declarator: Node | null): Node | null {
  let node = declarator;
  while (node?.type.endsWith("_declarator") && node.type !== "structured_binding_declarator")
    node = field(node, "declarator") ?? node.lastNamedChild;
  return node;
}

export function splitName(text: string): { name: string; scope?: string; typeArguments?: string } {
  const compact = text.replace(/\s+/g, "");
  const operator = /^(.*?)(?:::)?(operator\W+)$/.exec(compact);
  const [scope, name = ""] = operator
    ? [operator[1], operator[2]]
    : ["", ...compact.replace(/<.*>/, "").split("::")].slice(-2);
  return { name, scope: scope || undefined, typeArguments: operator ? undefined : /<(.*)>/.exec(compact)?.[1] };
}
