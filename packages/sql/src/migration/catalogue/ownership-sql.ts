// These functions build SQL expressions for the queries that read an object's owner, grants and
// comment. `commentOn`, `grantsOf` and `ownershipOf` give the statements that restore those details.
// `foreignGrantIn` and `lackOfRights` give the reason why an object cannot be recreated, or NULL.

/**
 * Returns an SQL expression that builds a `COMMENT ON` statement, or is NULL if there is no
 * comment. `target` is an SQL expression for the words after `COMMENT ON`, and `text` is an SQL
 * expression for the comment.
 */
export const commentOn = (target: string, text: string): string =>
  `'COMMENT ON ' || ${target} || ' IS ' || quote_literal(${text}) || ';'`;

const ACL_LETTERS = { TABLE: "'r'", TYPE: "'T'", ROUTINE: "'f'" };

const ROLE = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";

/**
 * Returns an SQL expression for an array of `GRANT` statements, one for each privilege in the
 * access control list `acl`. `target` is an SQL expression for the words after the privilege, such
 * as "ON TABLE orders".
 */
export const grantsOf = (acl: string, target: string): string => `
  ARRAY(
    SELECT format('GRANT %s %s TO %s%s;', privilege_type, ${target}, ${ROLE}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
    FROM aclexplode(${acl})
  )`;

/**
 * Returns an SQL expression for the array of statements that give a recreated view, type or
 * function its old owner and exactly its old grants. `ALTER DEFAULT PRIVILEGES` may give the new
 * object extra grants, so the statements revoke all grants before they restore the old ones.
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

/**
 * Returns an SQL expression that checks the access control list `acl` for a grant which the
 * object's owner did not make. The expression gives a message if there is one, and otherwise NULL.
 * Such a grant cannot be restored, because Postgres would record the owner as its grantor.
 */
export const foreignGrantIn = (acl: string, owner: string): string =>
  `(SELECT 'has a grant made by ' || min(grantor::regrole::text) || ', who is not its owner' FROM aclexplode(${acl}) WHERE grantor <> ${owner})`;

/**
 * Returns an SQL expression for the reason why the current role cannot change an object. The
 * expression is NULL if there is no such reason. `schema` is an SQL expression for the id of the
 * schema in which the owner must be allowed to recreate the object. It should give NULL if the
 * object will only be altered.
 */
export const lackOfRights = (owner: string, schema: string): string => `CASE
  WHEN NOT pg_has_role(${owner}, 'USAGE') THEN format('is owned by %s, whose rights %I does not have', ${owner}::regrole, current_user)
  WHEN current_setting('is_superuser') = 'off' AND NOT has_schema_privilege(${owner}, ${schema}, 'CREATE')
    THEN format('is owned by %s, who may not create objects in the schema %s', ${owner}::regrole, (${schema})::regnamespace)
  END`;
