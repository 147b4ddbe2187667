const inShop = (column) => `${column} = 'shop'::regnamespace`;
const sorted = (acl) => `ARRAY(SELECT item::text FROM unnest(${acl}) item ORDER BY 1)`;

const QUERIES = [
  `SELECT typname, typowner::regrole, ${sorted("coalesce(typacl, acldefault('T', typowner))")}, obj_description(oid, 'pg_type'),
     ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) AS labels
   FROM pg_type t WHERE ${inShop("typnamespace")}`,
  `SELECT relname, relkind, relowner::regrole, ${sorted("coalesce(relacl, acldefault('r', relowner))")}, reloptions, relreplident,
     obj_description(c.oid, 'pg_class'), pg_get_viewdef(c.oid), pg_get_indexdef(c.oid), pg_get_expr(relpartbound, c.oid),
     indisvalid, indisclustered, indisreplident, (SELECT min(inhparent::regclass::text) FROM pg_inherits WHERE inhrelid = c.oid)
   FROM pg_class c LEFT JOIN pg_index ON indexrelid = c.oid WHERE ${inShop("relnamespace")}`,
  `SELECT relname, attname, format_type(atttypid, atttypmod), attnotnull, attstorage, attcompression, attstattarget, attacl,
     col_description(c.oid, attnum), pg_get_expr(adbin, adrelid)
   FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 LEFT JOIN pg_attrdef ON (adrelid, adnum) = (c.oid, attnum)
   WHERE ${inShop("relnamespace")}`,
  `SELECT conrelid::regclass, conname, pg_get_constraintdef(oid), conislocal, coninhcount, obj_description(oid, 'pg_constraint')
   FROM pg_constraint WHERE ${inShop("connamespace")}`,
  "SELECT pg_get_triggerdef(oid), tgenabled, obj_description(oid, 'pg_trigger') FROM pg_trigger WHERE NOT tgisinternal",
  `SELECT oid::regprocedure FROM pg_proc WHERE ${inShop("pronamespace")}`,
  `SELECT pg_get_statisticsobjdef(oid), stxowner::regrole, stxstattarget, obj_description(oid, 'pg_statistic_ext')
   FROM pg_statistic_ext`,
  "SELECT policyname, qual FROM pg_policies",
];

/**
 * Returns sorted lines that describe the objects in the schema `shop`, and the database's triggers,
 * statistics and policies. Object ids are left out, so a recreated object gives the same line.
 */
export async function catalogueOf(db) {
  const lines = QUERIES.map((query) => `SELECT row_to_json(found)::text FROM (${query}) found`);
  return (await db.column(lines.join(" UNION ALL "))).sort();
}
