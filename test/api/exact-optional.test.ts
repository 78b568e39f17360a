import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'

it('lets every optional prop and option be undefined under exactOptionalPropertyTypes', () => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.')
  const entries = Object.entries(options.paths!).filter(([name]) => !name.endsWith('/internal'))
  const files = entries.map(([, [path]]) => resolve(path))
  const program = ts.createProgram(files, { ...options, exactOptionalPropertyTypes: true })
  const checker = program.getTypeChecker()

  const optionals = files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!))
    .filter(({ name }) => /(Props|Options)$/.test(name))
    .flatMap((exported) =>
      checker
        .getDeclaredTypeOfSymbol(checker.getAliasedSymbol(exported))
        .getProperties()
        .filter(({ flags }) => flags & ts.SymbolFlags.Optional)
        .map((member) => ({ name: `${exported.name}.${member.name}`, type: checker.getTypeOfSymbol(member) })),
    )
  const takesUndefined = (type: ts.Type) =>
    !type.isUnion()
      ? !!(type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any))
      : type.types.includes(checker.getUndefinedType())
  expect(optionals.length).toBeGreaterThan(200)
  expect(optionals.filter(({ type }) => !takesUndefined(type)).map(({ name }) => name)).toEqual([])
})
