/** The bundler turns a rule pack into a module that exports it as JSON text. */
declare module '*.yml' {
  const json: string;
  export default json;
}
