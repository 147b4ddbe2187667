/**
 * A node of the parse tree that Postgres stores for an expression or a query. Postgres writes a
 * node as `{NAME :field value …}`, for example `{OPEXPR :opno 96 :args (…)}`.
 */
export interface TreeNode {
  readonly name: string;
  /**
   * The contents of each field, by the field's name. An item is a child node or a simple value such
   * as "96". Nested lists are flattened.
   */
  readonly fields: ReadonlyMap<string, readonly (string | TreeNode)[]>;
}

const isNode = (item: string | TreeNode): item is TreeNode => typeof item !== "string";

/** Parses the text of a `pg_node_tree`, Postgres's format for parse trees, into its root nodes. */
export function parseTree(text: string): TreeNode[] {
  const tokens = (text.match(/[{}()]|(?:\\[\s\S]|[^ \n\t{}()\\])+/g) ?? []).values();

  function readNode(): TreeNode {
    const name = tokens.next().value ?? "";
    const fields = new Map<string, (string | TreeNode)[]>();
    let items: (string | TreeNode)[] = [];
    let awaitsValue = false;
    for (const token of tokens) {
      if (token === "}") break;
      // A token that starts with a colon names a field, unless it comes right after a field's name.
      // In that position, the token is the field's content, such as a column that the user called
      // ":x".
      awaitsValue = !awaitsValue && token.startsWith(":");
      if (awaitsValue) {
        items = [];
        fields.set(token.slice(1), items);
      } else if (token === "{") items.push(readNode());
      else if (token !== "(" && token !== ")") items.push(token);
    }
    return { name, fields };
  }

  const nodes: TreeNode[] = [];
  for (const token of tokens) if (token === "{") nodes.push(readNode());
  return nodes;
}

/** Returns the child nodes in one field of a node, or in all its fields if `field` is omitted. */
export const childrenOf = ({ fields }: TreeNode, field?: string): TreeNode[] =>
  (field === undefined ? [...fields.values()].flat() : (fields.get(field) ?? [])).filter(isNode);

/**
 * Returns the contents of a parse tree node's fields whose names match `names`. It includes only
 * simple values such as "96", and not child nodes.
 */
export const wordsOf = ({ fields }: TreeNode, names: RegExp): string[] =>
  [...fields]
    .flatMap(([name, items]) => (names.test(name) ? items : []))
    .filter((item) => typeof item === "string");

/** Returns a node and all its descendants. */
export const nodesIn = (node: TreeNode): TreeNode[] => [node, ...childrenOf(node).flatMap(nodesIn)];

/**
 * Matches the fields of a parse tree node that hold the id of the function which the node runs.
 * Calls, operators, aggregates and window functions each have such a field.
 */
export const CALLS: RegExp = /^(funcid|opfuncid|aggfnoid|winfnoid)$/;
