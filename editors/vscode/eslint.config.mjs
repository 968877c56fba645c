import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["out"] },
  typescript.configs.strict,
  { rules: { eqeqeq: "error", "max-len": ["error", 120], "no-shadow": "error" } },
);
