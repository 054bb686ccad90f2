/** The bundler turns a rule pack into a module that exports it as JSON text, with its descriptions and examples apart. */
declare module '*.yml' {
  const json: { rules(): string; explanations(): string };
  export default json;
}
