// This is a typical module that uses zod 4's plain enum. replacing-plain-enum.test.ts runs it
// before and after replacing the plain enum with `enumOf`.
import assert from "node:assert/strict";
import * as z from "zod";

export enum Status {
  DRAFT = "draft",
  LIVE = "live",
  ARCHIVED = "archived",
}

export enum Priority {
  Low,
  Normal,
  High = 10,
}

export const StatusSchema = z.enum(Status);
export const PrioritySchema = z.enum(Priority);

export const Post = z.object({
  title: z.string().min(1),
  status: StatusSchema.default(Status.DRAFT),
  priority: PrioritySchema.optional(),
  history: StatusSchema.array().default([]),
});
export type Post = z.infer<typeof Post>;

interface Filter {
  status: Status;
  priority: Priority | null;
}
export const Filter: z.ZodType<Filter> = z.object({
  status: StatusSchema,
  priority: PrioritySchema.nullable(),
});
export const annotated: z.ZodType<Status, Status> = StatusSchema;
export const byClass: z.ZodEnum<typeof Status> = StatusSchema;
export const Counts = z.record(StatusSchema, z.number());

function describe(status: z.infer<typeof StatusSchema>): string {
  switch (status) {
    case Status.DRAFT:
      return "Not published";
    case Status.LIVE:
      return "Published";
    case StatusSchema.enum.ARCHIVED:
      return "Withdrawn";
    default:
      return status satisfies never;
  }
}

const post: Post = Post.parse({ title: "Hello", priority: 0 });
assert.deepEqual(post, { title: "Hello", status: "draft", priority: Priority.Low, history: [] });
assert.equal(describe(post.status), "Not published");
assert.equal(describe(StatusSchema.parse("archived")), "Withdrawn");
assert.equal(PrioritySchema.enum.High, 10);
assert.deepEqual(Object.values(StatusSchema.enum), ["draft", "live", "archived"]);
assert.deepEqual(StatusSchema.options, ["draft", "live", "archived"]);
assert.deepEqual(StatusSchema.exclude(["ARCHIVED"]).options, ["draft", "live"]);
assert.deepEqual(Post.pick({ priority: true }).parse({}), {});
assert.equal(z.encode(PrioritySchema, Priority.High), 10);
assert.deepEqual(z.toJSONSchema(StatusSchema).enum, ["draft", "live", "archived"]);
assert.deepEqual(Filter.parse({ status: "live", priority: null }), {
  status: Status.LIVE,
  priority: null,
});
assert.equal(PrioritySchema.catch(Priority.Normal).parse("High"), Priority.Normal);

export const form: z.input<typeof Post> = { title: "Hello", status: Status.LIVE };
// @ts-expect-error "LIVE" is a key of the enum, and not one of its members.
export const wrong: z.input<typeof Post> = { title: "Hello", status: "LIVE" };

const counts: Record<Status, number> = Counts.parse({ draft: 0, live: 2, archived: 1 });
assert.equal(counts[Status.LIVE], 2);
assert.equal(Counts.safeParse({ live: 2 }).success, false);
assert.deepEqual(z.partialRecord(StatusSchema, z.number()).parse({ live: 2 }), { live: 2 });

assert.deepEqual(Post.safeParse({ title: "Hello", status: "DRAFT" }).error?.issues, [
  {
    code: "invalid_value",
    values: ["draft", "live", "archived"],
    path: ["status"],
    message: 'Invalid option: expected one of "draft"|"live"|"archived"',
  },
]);
const { error } = Filter.safeParse({ status: "live", priority: 2 });
assert.ok(error);
assert.deepEqual(z.flattenError(error).fieldErrors, {
  priority: ["Invalid option: expected one of 0|1|10"],
});

// This is the only result that changes when `enumOf` replaces the plain enum: "10" then casts to
// the member 10.
console.log(String(PrioritySchema.safeParse("10").data));
