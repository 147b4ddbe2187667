import { library } from "../../tsdown.base.ts";

export default library({ index: "src/classic/index.ts", mini: "src/mini/index.ts" });
