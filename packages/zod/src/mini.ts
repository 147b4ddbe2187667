// The schemas are in a separate file so that the build can name it `mini-needs-zod-4.1-or-later`.
// If an old zod makes an import fail, that file name appears in the error and tells the user why.
export * from "./mini-schemas.ts";
