import { library } from "../../tsdown.base.ts";

export default library({ index: "src/index.ts", mini: "src/mini.ts", v3: "src/v3/index.ts" });
