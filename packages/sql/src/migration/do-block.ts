/** A `DO` statement, quoted with a tag that its body does not hold. */
export function doBlock(body: string, declarations = ""): string {
  // A column may have the name of one of PL/pgSQL's variables, such as `found`.
  const code = `#variable_conflict use_column\n${declarations && `DECLARE ${declarations} `}BEGIN\n${body}\nEND`;
  let tag = "$do$";
  while (code.includes(tag)) tag = `${tag.slice(0, -1)}_$`;
  return `DO ${tag} ${code} ${tag};`;
}
