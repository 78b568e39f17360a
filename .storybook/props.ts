import type { ArgTypes } from '@storybook/react-vite'
import ts from 'typescript'
import type { Plugin } from 'vite'

/** Where the props of each documented component are declared: the entry point, and the name of the type. */
const DECLARED = {
  pad: ['packages/react/index.ts', 'SignaturePadProps'],
  view: ['packages/react/index.ts', 'SignatureViewProps'],
  root: ['packages/parts/index.ts', 'RootProps'],
  field: ['packages/form/index.ts', 'SignatureFieldProps'],
}

/** The rows of each component's table of props. */
export type PropTables = Record<keyof typeof DECLARED, ArgTypes>
type Row = ArgTypes[string]

/** A last sentence that gives a literal default, such as "Default 0.7." or "Default `'ink'`." */
const DEFAULT = /\s*Default (?:`([^`]+)`|(\d+(?:\.\d+)?|true|false|all))\.$/

function controlFor(name: string, type: ts.Type): Row {
  const members = type.isUnion() ? type.types : [type]
  const accepts = (flag: ts.TypeFlags): boolean => members.some((member) => member.flags & flag)
  if (members.every((member) => member.isStringLiteral()))
    return { control: 'inline-radio', options: members.map(({ value }) => value) }
  if (accepts(ts.TypeFlags.String)) return { control: name.endsWith('Color') ? 'color' : 'text' }
  if (accepts(ts.TypeFlags.Number)) return { control: 'number' }
  return { control: type.flags & ts.TypeFlags.Boolean ? 'boolean' : false }
}

function rowFor(prop: ts.Symbol, checker: ts.TypeChecker): Row {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(prop))
  const comment = ts.displayPartsToString(prop.getDocumentationComment(checker))
  const [, code, literal] = DEFAULT.exec(comment) ?? []
  const control = controlFor(prop.name, type)
  const isOffUnlessSet = control.control === 'boolean' && !/default/i.test(comment)
  const written = (prop.declarations![0] as ts.PropertySignature).type!.getText()
  const summary = control.options?.map((option) => `'${option}'`).join(' | ') ?? written.replace(/ \| undefined$/, '')
  return {
    ...control,
    description: comment.replace(DEFAULT, ''),
    type: { name: 'other', value: summary, required: !(prop.flags & ts.SymbolFlags.Optional) },
    table: {
      type: { summary },
      defaultValue: { summary: code ?? literal ?? (isOffUnlessSet ? 'false' : undefined) },
      category: /^on[A-Z]/.test(prop.name) ? 'Events' : undefined,
    },
  }
}

/** Reads the tables from the types and their comments. The attributes that come from React's own types are left out. */
export function readPropTables(): PropTables {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, process.cwd())
  const program = ts.createProgram(
    Object.values(DECLARED).map(([file]) => file),
    { ...options, pathsBasePath: process.cwd() },
  )
  const checker = program.getTypeChecker()
  const isOurs = (prop: ts.Symbol): boolean =>
    !program.isSourceFileFromExternalLibrary(prop.declarations![0].getSourceFile())

  function tableFor([file, typeName]: string[]): ArgTypes {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(file)!)!
    const type = checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(typeName, entry)!)
    const props = type.getProperties().filter(isOurs)
    return Object.fromEntries(props.map((prop) => [prop.name, rowFor(prop, checker)]))
  }
  return Object.fromEntries(Object.entries(DECLARED).map(([name, place]) => [name, tableFor(place)])) as PropTables
}

/** Serves the tables as `virtual:props`. Storybook's own reader does not follow a type into another file. */
export function propTables(): Plugin {
  const id = '\0virtual:props'
  return {
    name: 'paraph-props',
    resolveId: (source) => (source === id.slice(1) ? id : undefined),
    load: (wanted) => (wanted === id ? `export default ${JSON.stringify(readPropTables())}` : undefined),
  }
}
