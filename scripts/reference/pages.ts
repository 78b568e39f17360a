// The manual's reference, made from the types and their comments.
import { readFileSync } from 'node:fs'
import { en } from 'paraph/locales'
import ts from 'typescript'

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
/** A last sentence that gives a literal default, such as "Default 0.7." or "Default `'ink'`." */
const DEFAULT = /\s*Default (?:`([^`]+)`|(\d[\d,.]*\d|\d|true|false|all))\.$/

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
const { exports: exported } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object }
/** The pad comes first, so that what it shares with other types is described there. */
const ENTRIES: string[] = Object.keys(exported)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `paraph${path.slice(1)}`)
const sourceOf = (entry: string): string => config.compilerOptions.paths[entry][0]

const fileOf = (entry: string): string => `${entry.replace('paraph/', '').replaceAll('/', '-')}.md`

const oneLine = (text: string): string =>
  text
    .replace(/\/\*\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/import\("[^"]*"\)\./g, '')
    .trim()
const cell = (text: string): string => text.replaceAll('|', '\\|')
const code = (text: string): string => text && `\`${text.replaceAll('`', "'")}\``

/** The English text of a key of `messages`. */
function textOf({ name, parent }: ts.PropertySignature): string | undefined {
  const owner = ts.findAncestor(parent, (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
  const isMessage = /(?<!Schema)Messages$/.test(owner?.name.text ?? '')
  return isMessage ? en[name.getText() as keyof typeof en] : undefined
}

/** A function's parameters and result as they are written, with their defaults. */
function callOf({ typeParameters, parameters, type }: ts.FunctionDeclaration): string {
  const written = parameters.map((one) =>
    ts.isIdentifier(one.name) ? one.getText() : one.getText().replace(one.name.getText(), 'options'),
  )
  const generic = typeParameters ? `<${typeParameters.map((one) => one.getText()).join(', ')}>` : ''
  return oneLine(`${generic}(${written.join(', ')}): ${type?.getText() ?? 'unknown'}`)
}

/** Each page's text, by the name of its file. */
export function referencePages(): Map<string, string> {
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd())
  const program = ts.createProgram(ENTRIES.map(sourceOf), { ...options, pathsBasePath: process.cwd() })
  const checker = program.getTypeChecker()
  /** Where each member has been described, as a link. */
  const described = new Map<ts.Declaration, string>()

  const commentOf = (symbol: ts.Symbol | ts.Signature): string =>
    oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)))
  const isOurs = (declaration: ts.Declaration | undefined): declaration is ts.Declaration =>
    !!declaration && !declaration.getSourceFile().fileName.includes('node_modules')

  const exportsOf = (entry: string): ts.Symbol[] =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))!)!)

  function linkTo(name: string, from: string): string | undefined {
    const entry = [from, 'paraph', 'paraph/core'].find((one) => exportsOf(one).some((symbol) => symbol.name === name))
    return entry && `[\`${name}\`](${fileOf(entry)}#${name.toLowerCase()})`
  }

  function rowFor(member: ts.Symbol): string {
    const declaration = member.declarations![0] as ts.PropertySignature
    const comment = commentOf(member)
    const [, quoted, literal] = DEFAULT.exec(comment) ?? []
    const isWritten = declaration.type && ts.isPropertySignature(declaration)
    const type = isWritten
      ? declaration.type.getText()
      : checker.typeToString(checker.getTypeOfSymbol(member), undefined, FORMAT)
    const name = member.name + (member.flags & ts.SymbolFlags.Optional ? '?' : '')
    const cells = [
      code(name),
      code(oneLine(type).replace(/ \| undefined$/, '')),
      textOf(declaration) ?? code(quoted ?? literal ?? ''),
      comment.replace(DEFAULT, ''),
    ]
    return `| ${cells.map(cell).join(' | ')} |`
  }

  function membersOf(type: ts.Type, link: string): string[] {
    const members = type
      .getProperties()
      .filter(({ name, declarations }) => isOurs(declarations?.[0]) && !/^(__@|#)/.test(name))
    const rows: string[] = []
    const shared = new Map<string, string[]>()
    for (const member of members) {
      const earlier = described.get(member.declarations![0])
      if (earlier) shared.set(earlier, [...(shared.get(earlier) ?? []), code(member.name)])
      else rows.push(rowFor(member))
      described.set(member.declarations![0], earlier ?? link)
    }
    const table = rows.length
      ? [['| Name | Type | Default | Meaning |', '| --- | --- | --- | --- |', ...rows].join('\n')]
      : []
    return [...table, ...[...shared].map(([where, names]) => `As in ${where}: ${names.join(', ')}.`)]
  }

  function shapeOf(symbol: ts.Symbol, name: string, link: string): string[] {
    const [declaration] = symbol.declarations!
    const block = (text: string): string => `\`\`\`text\n${text}\n\`\`\``
    if (symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.TypeAlias)) {
      const type = checker.getDeclaredTypeOfSymbol(symbol)
      const members = type.isUnion() ? [] : membersOf(type, link)
      return members.length ? members : [block(oneLine(declaration.getText()).replace(/^export /, ''))]
    }
    const type = checker.getTypeOfSymbol(symbol)
    if (!(symbol.flags & ts.SymbolFlags.Function)) {
      const written = (declaration as ts.VariableDeclaration).type?.getText()
      return [block(`${name}: ${oneLine(written ?? checker.typeToString(type, undefined, FORMAT))}`)]
    }
    return [
      block(
        type
          .getCallSignatures()
          .map((one) => name + callOf(one.declaration as ts.FunctionDeclaration))
          .join('\n'),
      ),
    ]
  }

  function pageFor(entry: string): string {
    const all = exportsOf(entry).map((one) => {
      const symbol = one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one
      return { name: one.name, symbol, isValue: !!(symbol.flags & ts.SymbolFlags.Value) }
    })
    const rank = ({ name, isValue }: (typeof all)[number]): number =>
      isValue ? 0 : name === 'SignaturePadProps' ? 1 : 2
    all.sort((one, other) => rank(one) - rank(other) || one.name.localeCompare(other.name, 'en'))
    const sections = all.flatMap(({ name, symbol }) => {
      const link = linkTo(name, entry)!
      const shape = shapeOf(symbol, name, link)
      const named = shape[0].startsWith('```') ? [...new Set(shape[0].match(/\b[A-Z]\w+/g))] : []
      const links = named.flatMap((other) => (other === name ? [] : (linkTo(other, entry) ?? [])))
      return [`## ${name}`, commentOf(symbol), ...shape, links.length ? `See ${links.join(', ')}.` : '']
    })
    const head = [`# ${entry}`, '<!-- `npm run reference` writes this page from the comments in the source. -->']
    return `${[...head, ...sections].filter(Boolean).join('\n\n')}\n`
  }

  return new Map(ENTRIES.map((entry) => [fileOf(entry), pageFor(entry)]))
}
