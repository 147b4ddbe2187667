export const copiesOf = (schema) => [["itself", schema]];
