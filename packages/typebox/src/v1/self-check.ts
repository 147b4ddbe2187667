// `recordOf` leans on how TypeBox walks a `Cyclic`, which has changed between releases. A TypeBox
// that walks it differently raises no error, but leaves a record's values as they were sent.

import { once, subjectOf } from "@polyenum/core/adapter";
import { Decode as Decoded, Object as ObjectOf, String as StringOf } from "typebox";
import { Decode } from "typebox/value";
import { recordSchema } from "./record-schema.ts";

function decodesRecords(): boolean {
  const value = ObjectOf({ count: Decoded(StringOf(), Number) });
  const output = Decode(recordSchema(subjectOf(["a"]), value), { a: { count: "1", extra: 1 } });
  return JSON.stringify(output) === '{"a":{"count":1}}';
}

const isSupported = /* @__PURE__ */ once(decodesRecords);

/** Throws unless the installed TypeBox cleans and decodes the values of a `recordOf`. */
export function checkRecordSupport(): void {
  if (isSupported()) return;
  throw new TypeError(
    "recordOf does not work with this release of typebox, which would neither clean nor decode " +
      "its values: install typebox 1.4 (1.4.3 or later), or use Type.Record(plainOf(E), value)",
  );
}
