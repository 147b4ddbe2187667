import "reflect-metadata";
import { Body, Controller, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { SwaggerModule } from "@nestjs/swagger";
import { defineEnum } from "@polyenum/core";
import { nullableOf } from "@polyenum/zod";
import { cleanupOpenApiDoc, createZodDto, ZodValidationPipe } from "nestjs-zod";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { sidesWith, uncleanLists, verdicts } from "./zod-cases.ts";

/**
 * Returns the OpenAPI schema of `Dto` from a NestJS app with one route. The decorators are called
 * as functions, so that the test needs no compiler for them.
 */
async function documented(Dto, openapi = "3.1.0") {
  class Orders {
    create() {}
  }
  const { prototype } = Orders;
  Reflect.defineMetadata("design:paramtypes", [Dto], prototype, "create");
  Body()(prototype, "create", 0);
  Post()(prototype, "create", Object.getOwnPropertyDescriptor(prototype, "create"));
  Controller()(Orders);
  class App {}
  Module({ controllers: [Orders] })(App);
  // A stub is enough for the HTTP server, because generating the document only asks the server for
  // its type.
  const server = { getType: () => "none", close() {} };
  const app = await NestFactory.createApplicationContext(App, { logger: false });
  const host = {
    container: app.container,
    config: app.container.applicationConfig,
    getHttpAdapter: () => server,
  };
  const config = { openapi, info: { title: "Orders", version: "1" } };
  const document = cleanupOpenApiDoc(SwaggerModule.createDocument(host, config));
  await app.close();
  return document.components.schemas[Dto.name];
}

test.each(sidesWith({ describeAs: "name" }))("$title", async ({ schema, data, sent, junk }) => {
  class Order extends createZodDto(schema) {}
  const pipe = (s) => new ZodValidationPipe().transform({ s }, { type: "body", metatype: Order });
  expect(pipe(sent)).toEqual({ s: data });
  expect(() => pipe(junk)).toThrow("Validation failed");

  const json = await documented(Order);
  expect(uncleanLists(json)).toEqual([]);
  expect(verdicts(json, data, junk)).toEqual([true, false]);
});

describe.each(["3.0.0", "3.1.0"])("OpenAPI %s", (openapi) => {
  const members = { pending: 0, shipped: 1 };

  test.each([
    // In 3.0 this document has `nullable` without a `type`, which Ajv refuses. The next test covers it.
    ...(openapi === "3.0.0" ? [] : [["nullableOf", nullableOf(defineEnum(members))]]),
    ["nullableOf of strings", nullableOf(defineEnum(["pending", "shipped"]))],
    ["nullableOf with describeAs", nullableOf(defineEnum(members, { describeAs: "name" }))],
    ["nullableOf of a native enum", nullableOf(["pending", "shipped"])],
  ])("the document of %s takes null", async (_title, s) => {
    class Order extends createZodDto(z.object({ s })) {}
    const json = await documented(Order, openapi);
    expect(verdicts(json, null, "shipped", "junk")).toEqual([true, true, false]);
  });

  test("a list of strings and numbers takes null as it does with the plain enum", async () => {
    const documentOf = async (s) => {
      class Order extends createZodDto(z.object({ s })) {}
      return (await documented(Order, openapi)).properties.s;
    };
    const plain = z.literal(["pending", 0, "0", "shipped", 1, "1", ""]).nullish();
    expect(await documentOf(nullableOf(defineEnum(members)))).toEqual(await documentOf(plain));
  });
});
