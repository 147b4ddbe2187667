// Fragments of catalogue queries. Each is an SQL expression that gives statements, or NULL for none.

/** Restores a comment. `target` is an expression for what follows `COMMENT ON`. */
export const commentOn = (target: string, text: string): string =>
  `'COMMENT ON ' || ${target} || ' IS ' || quote_literal(${text}) || ';'`;

const ROLE = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";

/** An array that grants what an ACL holds. `target` is an expression for what follows the privilege. */
export const grantsOf = (acl: string, target: string): string => `
  ARRAY(
    SELECT format('GRANT %s %s TO %s%s;', privilege_type, ${target}, ${ROLE}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
    FROM aclexplode(${acl})
  )`;

/**
 * An array that gives a new view or type its old owner and exactly its old grants. Default
 * privileges may have added others, so all are revoked first.
 */
export const ownershipOf = (
  kind: "TABLE" | "TYPE",
  name: string,
  owner: string,
  acl: string,
): string => {
  const [letter, on] = [kind === "TYPE" ? "'T'" : "'r'", `'ON ${kind} ' || ${name}`];
  const defaults = `SELECT FROM pg_default_acl WHERE defaclobjtype = ${letter}`;
  return `
  ARRAY[format('ALTER ${kind} %s OWNER TO %s;', ${name}, ${owner}::regrole)] ||
  CASE WHEN ${acl} IS NOT NULL OR EXISTS (${defaults}) THEN
    (
      SELECT format('REVOKE ALL %s FROM %s;', ${on}, string_agg(${ROLE}, ', ' ORDER BY grantee))
      FROM (
        SELECT grantee FROM pg_default_acl, aclexplode(defaclacl) WHERE defaclobjtype = ${letter}
        UNION SELECT 0 UNION SELECT ${owner}
      ) holders
    ) || ${grantsOf(`coalesce(${acl}, acldefault(${letter}, ${owner}))`, on)}
  END`;
};

/** Why an ACL cannot be restored, if so: a grant made again would have the owner as its grantor. */
export const foreignGrantIn = (acl: string, owner: string): string =>
  `(SELECT 'has a grant made by ' || min(grantor::regrole::text) || ', who is not its owner' FROM aclexplode(${acl}) WHERE grantor <> ${owner})`;
