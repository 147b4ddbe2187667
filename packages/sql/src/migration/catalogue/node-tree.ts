/** A node of an expression as Postgres stores it: `{NAME :field value …}`. */
export interface TreeNode {
  readonly name: string;
  /** Each field's words and nodes. Nested lists are flattened. */
  readonly fields: ReadonlyMap<string, readonly (string | TreeNode)[]>;
}

const isNode = (item: string | TreeNode): item is TreeNode => typeof item !== "string";

/** Reads the text of a `pg_node_tree`, and gives its outermost nodes. */
export function parseTree(text: string): TreeNode[] {
  const tokens = (text.match(/[{}()]|(?:\\[\s\S]|[^ \n\t{}()\\])+/g) ?? []).values();

  function readNode(): TreeNode {
    const name = tokens.next().value ?? "";
    const fields = new Map<string, (string | TreeNode)[]>();
    let items: (string | TreeNode)[] = [];
    let awaitsValue = false;
    for (const token of tokens) {
      if (token === "}") break;
      // A user's name may start with a colon too.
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

/** The nodes in one field of a node, or else in all of them. */
export const childrenOf = ({ fields }: TreeNode, field?: string): TreeNode[] =>
  (field === undefined ? [...fields.values()].flat() : (fields.get(field) ?? [])).filter(isNode);

/** The words in those fields of a node whose names match. */
export const wordsOf = ({ fields }: TreeNode, names: RegExp): string[] =>
  [...fields]
    .flatMap(([name, items]) => (names.test(name) ? items : []))
    .filter((item) => typeof item === "string");

/** A node and all below it. */
export const nodesIn = (node: TreeNode): TreeNode[] => [node, ...childrenOf(node).flatMap(nodesIn)];
