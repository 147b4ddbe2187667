// Contains calls that every supported version of TypeScript must accept. compiler-messages.test.ts
// compiles this file.
import {
  type Accept,
  type AnyEnum,
  type Definition,
  type Details,
  defineEnum,
  type Enum,
  extend,
  type Infer,
  labelOf,
  pick,
  selectOptions,
  withDetails,
  withOptions,
} from "@polyenum/core";

const S = defineEnum({ low: 0, high: { value: 1, label: "High" } });
S.dump("high") satisfies 1;
S.member("high").label satisfies string;
defineEnum(["a", "b"], { startAt: 3 }).dump("b") satisfies 4;
pick(S, ["low"]).parse(0) satisfies "low";

const table = { a: { label: "A", color: "red" } } as const;
defineEnum(table).parse("a") satisfies "a";
extend(S, table).parse("a") satisfies "low" | "high" | "a";

const define = <const D extends Definition>(definition: D) => defineEnum(definition);
define({ a: 1 }).dump("a") satisfies 1;
const accepting = <A extends Accept>(accept: A) => defineEnum({ a: 1 }, { accept });
accepting("name").spellings satisfies readonly "a"[];
const described = <const D extends Record<string, Details>>(definition: D) =>
  defineEnum(definition, { annotate: true });
described({ a: {} }).parse("a") satisfies "a";
const extended = <const D extends Definition>(definition: D) => extend(S, definition);
extended({ z: 5 }).dump("z") satisfies 5;
const byName = <M>(E: Enum<M>) => withOptions(E, { accept: "name" });
byName(S).spellings satisfies readonly ("low" | "high")[];
const labelled = <D extends { label: string }>(details: () => D) => withDetails(S, details);
labelled(() => ({ label: "A" })).member("low").label satisfies string;
const shown = <E extends AnyEnum>(E: E, name: Infer<E>) => [labelOf(E, name), selectOptions(E)];
shown(S, "low");
