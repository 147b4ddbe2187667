export { collectIssues, type Finding } from "./collect-issues.ts";
export { encoderOf } from "./encoder.ts";
export { type Explain, mark, markOf } from "./mark.ts";
export { type Refusal, refusalOf, type SchemaOptions } from "./refusal.ts";
