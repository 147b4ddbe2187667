import { library } from "../../tsdown.base.ts";

export default library({
  index: "src/v0/index.ts",
  v1: "src/v1/index.ts",
  fastify: "src/fastify/index.ts",
});
