import { library } from "../../tsdown.base.ts";

export default library({ index: "src/index.ts", drizzle: "src/drizzle/index.ts", pg: "src/pg.ts" });
