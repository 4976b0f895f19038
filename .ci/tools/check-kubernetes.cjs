// Usage: node check-kubernetes.cjs FILE
// Checks a JSON array of objects against the schemas of Kubernetes 1.27, the oldest that deploy/ supports.
const { readFileSync } = require("node:fs");
const registry = require("@kubernetes-models/validate");

// Kubernetes' own schemas allow unknown fields, which would let a misspelling through.
function forbidUnknownFields(schema) {
  if (schema === null || typeof schema !== "object") return;
  if (schema.type === "object" && schema.properties) schema.additionalProperties ??= false;
  Object.values(schema).forEach(forbidUnknownFields);
}

const register = registry.register;
registry.register = (id, schema) => {
  forbidUnknownFields(schema);
  register(id, schema);
};

for (const object of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
  try {
    const Model = require(`kubernetes-models/${object.apiVersion}/${object.kind}`)[object.kind];
    new Model(object).validate();
  } catch (failure) {
    process.exitCode = 1;
    for (const error of failure.errors ?? [failure]) {
      console.log(object.kind, error.instancePath ?? "", error.message, JSON.stringify(error.params ?? {}));
    }
  }
}
