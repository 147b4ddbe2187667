import assert from "node:assert";
import "reflect-metadata";
import { applyDecorators, Body, Controller, Module, Post, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ApiProperty, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { type AnyEnum, defineEnum, type Infer } from "@polyenum/core";
import { Transform } from "class-transformer";
import { IsIn } from "class-validator";

const EnumField = (E: AnyEnum) =>
  applyDecorators(
    Transform(({ value }) => E.cast(value) ?? value),
    IsIn(E.names),
    ApiProperty({ enum: [...E.names], ...(E.options.id && { enumName: E.options.id }) }),
  );

const Status = defineEnum({ pending: 0, shipped: 1 }, { id: "Status" });

class NewOrder {
  @EnumField(Status) status!: Infer<typeof Status>;
}

@Controller("orders")
class Orders {
  @Post() create(@Body() order: NewOrder) {
    return order;
  }
}

@Module({ controllers: [Orders] })
class App {}

const app = await NestFactory.create(App);
await app.useGlobalPipes(new ValidationPipe({ transform: true })).listen(0, "127.0.0.1");

const url = `${await app.getUrl()}/orders`;
const headers = { "content-type": "application/json" };
const post = (body: object) => fetch(url, { method: "POST", headers, body: JSON.stringify(body) });
assert.deepStrictEqual<unknown>(await (await post({ status: "1" })).json(), { status: "shipped" });
assert.deepStrictEqual<unknown>((await post({ status: "lost" })).status, 400);
assert.deepStrictEqual<unknown>((await post({})).status, 400);

const { components } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
assert.deepStrictEqual<unknown>(JSON.parse(JSON.stringify(components)).schemas.Status, { type: "string", enum: ["pending", "shipped"] });
