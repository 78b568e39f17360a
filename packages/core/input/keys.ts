type Action = 'undo' | 'redo' | 'clear' | 'cancel'

/**
 * The keys for each action, such as `'Mod+Shift+Z'`, where `Mod` is Ctrl or Command.
 * An action that is left out keeps its usual keys, and `false` turns it off.
 */
export type Shortcuts = { [Name in Action]?: string | readonly string[] | false }

const USUAL: Record<Action, string[]> = {
  undo: ['Mod+Z'],
  redo: ['Mod+Shift+Z', 'Mod+Y'],
  clear: ['Delete', 'Backspace'],
  cancel: ['Escape'],
}

function matches(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?!$)/)
  const has = (part: string): boolean => parts.includes(part)
  // On a Cyrillic or Greek layout, the usual shortcuts go by the key's position.
  const keys = [event.key, /^[^ -~]$/.test(event.key) ? event.code.replace('Key', '') : event.code]
  return (
    keys.some((key) => key?.toLowerCase() === parts[parts.length - 1]) &&
    event.shiftKey === has('shift') &&
    event.altKey === has('alt') &&
    (has('mod') ? event.ctrlKey || event.metaKey : event.ctrlKey === has('ctrl') && event.metaKey === has('meta'))
  )
}

/** The action that a key press asks for. Keys that the app chose win over the usual ones. */
export function actionFor(event: KeyboardEvent, shortcuts: Shortcuts = {}): Action | undefined {
  const actions = Object.keys(USUAL) as Action[]
  const asked = (keys: Shortcuts[Action]): boolean => [keys || []].flat().some((shortcut) => matches(event, shortcut))
  return (
    actions.find((action) => asked(shortcuts[action])) ??
    actions.find((action) => asked(shortcuts[action] ?? USUAL[action]))
  )
}
