// Fragments of catalogue queries. Each is an SQL expression that gives statements, or NULL for none.

/** Restores a comment. `target` is an expression for what follows `COMMENT ON`. */
export const commentOn = (target: string, text: string): string =>
  `'COMMENT ON ' || ${target} || ' IS ' || quote_literal(${text}) || ';'`;

const ACL_LETTERS = { TABLE: "'r'", TYPE: "'T'", ROUTINE: "'f'" };

const ROLE = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";

/** An array that grants what an ACL holds. `target` is an expression for what follows the privilege. */
export const grantsOf = (acl: string, target: string): string => `
  ARRAY(
    SELECT format('GRANT %s %s TO %s%s;', privilege_type, ${target}, ${ROLE}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
    FROM aclexplode(${acl})
  )`;

/**
 * An array that gives a new view, type or function its old owner and exactly its old grants. Default
 * privileges may have added others, so all are revoked first.
 */
export const ownershipOf = (
  kind: keyof typeof ACL_LETTERS,
  name: string,
  owner: string,
  acl: string,
): string => {
  const [letter, on] = [ACL_LETTERS[kind], `'ON ${kind} ' || ${name}`];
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

/**
 * Why the current role cannot change an object, if so. `schema` is where it must be made again and
 * handed back to its owner, or NULL for one that is only altered.
 */
export const lackOfRights = (owner: string, schema: string): string => `CASE
  WHEN NOT pg_has_role(${owner}, 'USAGE') THEN format('is owned by %s, whose rights %I does not have', ${owner}::regrole, current_user)
  WHEN current_setting('is_superuser') = 'off' AND NOT has_schema_privilege(${owner}, ${schema}, 'CREATE')
    THEN format('is owned by %s, who may not create objects in the schema %s', ${owner}::regrole, (${schema})::regnamespace)
  END`;
