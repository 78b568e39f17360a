import { check } from './check.js'
import { fields, stamp } from './pdf.js'
import { render } from './render.js'
import { USAGE, UsageError } from './usage.js'

/** Each says whether all its input was good. */
const COMMANDS: Record<string, (args: string[]) => Promise<boolean>> = { render, check, fields, stamp }

/** Runs the command, and gives its exit code. */
export async function run([name = '', ...args]: string[]): Promise<number> {
  if (name === 'help' || [name, ...args].some((word) => word === '--help' || word === '-h')) {
    process.stdout.write(USAGE)
    return 0
  }
  try {
    if (!Object.hasOwn(COMMANDS, name))
      throw new UsageError(name ? `There is no command "${name}".` : 'Give a command.')
    return (await COMMANDS[name](args)) ? 0 : 1
  } catch (error) {
    const isUsage = error instanceof UsageError
    process.stderr.write(`paraph: ${(error as Error).message}\n${isUsage ? `\n${USAGE}` : ''}`)
    return isUsage ? 2 : 1
  }
}
