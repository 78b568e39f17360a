/**
 * Loads a module with the `require` of whatever loaded the CommonJS build. Gives `undefined` in an ES module or a
 * bundle, which have none. Jest needs it, since it runs code where `import()` fails.
 */
export function hostRequire<Exports>(name: string): Exports | undefined {
  // A bundler follows a call that is spelled `require()` or `module.require()`, and leaves this one alone.
  const host: Partial<NodeJS.Module> = typeof module === 'undefined' ? {} : module
  return host.require?.(name)
}
