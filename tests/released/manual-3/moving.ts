import assert from "node:assert";
import { enumOf, listOf } from "@polyenum/zod";
import * as z from "zod";

enum Status {
  DRAFT = "draft",
  LIVE = "live",
}
enum Level {
  Low,
  High,
}

const Post = z.object({
  status: enumOf(Status), // was z.enum(Status), or z.nativeEnum(Status)
  level: enumOf(Level), // was z.enum(Level)
  tags: listOf(["news", "sport"]), // was z.array(z.enum(["news", "sport"]))
});

const post = Post.parse({ status: "draft", level: "1", tags: "news" });
assert.deepStrictEqual<unknown>(post, { status: Status.DRAFT, level: Level.High, tags: ["news"] });

const status: Status = post.status; // needs no cast
assert.deepStrictEqual<unknown>(enumOf(Status).safeParse("DRAFT").success, false);

// What `import { Role } from "./generated/prisma"` gives:
const Role = { USER: "USER", ADMIN: "ADMIN" } as const;
type Role = (typeof Role)[keyof typeof Role];

const role: Role = enumOf(Role).parse("ADMIN");

import { defineEnum, labelOf, loose, type Details } from "@polyenum/core";

const Forgiving = defineEnum(Object.values(Status), { normalize: loose });

const typed: Status = enumOf(Forgiving).parse(" Draft ");
assert.deepStrictEqual<unknown>(typed, Status.DRAFT);

const Labelled = defineEnum(
  {
    [Status.DRAFT]: { label: "Not published" },
    [Status.LIVE]: { label: "Published" },
  } satisfies Record<Status, Details>,
  { annotate: true },
);

assert.deepStrictEqual<unknown>(labelOf(Labelled, Status.LIVE), "Published");

import { fromNative } from "@polyenum/core";

const Levels = fromNative(Level, { normalize: loose });

assert.deepStrictEqual<unknown>(enumOf(Levels, { output: "value" }).parse("high"), Level.High);
assert.deepStrictEqual<unknown>(enumOf(Levels).parse("1"), "High");
