import { expectTypeOf, test } from "vitest";
import {
  type AnyEnum,
  compare,
  type Details,
  defineEnum,
  type Infer,
  labelOf,
  type SelectOption,
  selectOptions,
  withDetails,
} from "../index.ts";

// @ts-expect-error: this project's compiler settings forbid `enum` declarations
enum Role {
  Guest,
  Admin,
}
const Plan = defineEnum({
  free: { label: "Free", description: "No charge", meta: { de: "Gratis" } },
  paid: { meta: { de: "Bezahlt" } },
});

test("a native enum keeps its own types", () => {
  expectTypeOf(selectOptions(Role)).toEqualTypeOf<SelectOption<Role.Guest | Role.Admin>[]>();
  expectTypeOf(selectOptions(["a", "b"])).toEqualTypeOf<SelectOption<"a" | "b">[]>();
  expectTypeOf(selectOptions({ A: "a" })).toEqualTypeOf<SelectOption<"a">[]>();
  labelOf(Role, Role.Admin, {
    translate(name, label, member) {
      expectTypeOf(name).toEqualTypeOf<"Guest" | "Admin">();
      expectTypeOf(member.value).toEqualTypeOf<Role>();
      return label;
    },
  });
  // @ts-expect-error: a native enum's member is passed as `Role.Admin`, not as its key
  labelOf(Role, "Admin");
  // @ts-expect-error
  compare(["a", "b"], "a", "c");
});

test("translate sees meta, and include takes members", () => {
  selectOptions(Plan, { translate: (_name, _label, { meta }) => meta.de, include: null });
  selectOptions(Plan, { include: ["free", undefined] });
  // @ts-expect-error
  selectOptions(Plan, { include: "fre" });
});

test("a function can be generic over a defined enum", () => {
  const sorted = <E extends AnyEnum>(E: E, names: Infer<E>[]) =>
    names.sort((a, b) => compare(E, a, b)).map((name) => labelOf(E, name));
  expectTypeOf(sorted(Plan, ["free"])).toEqualTypeOf<string[]>();
});

test("a function can be generic over a native enum", () => {
  const shown = <X extends Record<string, string | number>>(X: X, members: X[keyof X][]) =>
    members.sort((a, b) => compare(X, a, b)).map((member) => labelOf(X, member));
  expectTypeOf(shown(Role, [Role.Admin])).toEqualTypeOf<string[]>();
});

test("a label or description that was given is a string", () => {
  expectTypeOf(Plan.member("free").label).toEqualTypeOf<string>();
  expectTypeOf(Plan.member("free").description).toEqualTypeOf<string>();
  expectTypeOf(Plan.member("paid").label).toEqualTypeOf<string | undefined>();
  const Labelled = withDetails(Plan, { paid: { label: "Paid" } });
  expectTypeOf(Labelled.members.map(({ label }) => label)).toEqualTypeOf<string[]>();
});

test("Details checks every member's meta", () => {
  type Table = Record<"a", Details<{ color: string }>>;
  const E = defineEnum({ a: { meta: { color: "red" } } } satisfies Table);
  expectTypeOf(E.member("a").meta.color).toExtend<string>();
  // @ts-expect-error
  ({ a: { meta: { color: 1 } } }) satisfies Table;
  // @ts-expect-error
  ({ a: {} }) satisfies Table;
  ({}) satisfies Details<{ color: string } | undefined>;
  ({}) satisfies Details;
});
