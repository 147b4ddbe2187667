import "reflect-metadata";
import { Body, Controller, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { SwaggerModule } from "@nestjs/swagger";
import { cleanupOpenApiDoc, createZodDto, ZodValidationPipe } from "nestjs-zod";
import { expect, test } from "vitest";
import { sidesWith, uncleanLists, verdicts } from "./zod-cases.ts";

/** The document of an app with one route. Decorators are applied by hand, to need no compiler. */
async function documented(Dto) {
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
  // Making a document asks the server for nothing but its type.
  const server = { getType: () => "none", close() {} };
  const app = await NestFactory.createApplicationContext(App, { logger: false });
  const host = {
    container: app.container,
    config: app.container.applicationConfig,
    getHttpAdapter: () => server,
  };
  const config = { openapi: "3.1.0", info: { title: "Orders", version: "1" } };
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
