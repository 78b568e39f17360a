// React listens at the app's root, so an event that the pad stops at its canvas never reaches a handler prop.
// The handlers on the pad's own elements are called from here instead.

/** Each is worked out once, since it is needed for every move of the pen. */
const propNames: Record<string, string> = { dblclick: 'onDoubleClick' }

/** The prop for a DOM event, as `onPointerDown` for `pointerdown`. */
function propFor(type: string): string {
  if (!propNames[type]) {
    const words = /^(pointer|touch|mouse|key|context)?(.*)/.exec(type)!.slice(1).filter(Boolean)
    propNames[type] = `on${words.map((word) => word[0].toUpperCase() + word.slice(1)).join('')}`
  }
  return propNames[type]
}

/** A DOM event with the members that React adds. */
function asReactEvent(event: Event, currentTarget: Element): Event {
  const added: Record<PropertyKey, unknown> = {
    currentTarget,
    nativeEvent: event,
    persist() {},
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => event.cancelBubble,
  }
  return new Proxy(event, {
    get(_, name) {
      const member = Object.hasOwn(added, name) ? added[name] : Reflect.get(event, name)
      return typeof member === 'function' && name !== 'constructor' ? member.bind(event) : member
    },
  })
}

/** Calls the handler for an event, if `props` has one. */
export function callHandler(props: object | undefined, element: Element, event: Event): void {
  const handler = (props as Record<string, unknown> | undefined)?.[propFor(event.type)]
  if (typeof handler === 'function') handler(asReactEvent(event, element))
}

let propsKey = ''

/** The props that an app gave an element of its own. React has kept them under this key since version 17. */
export function propsOf(element: Element): object | undefined {
  if (!(propsKey in element)) propsKey = Object.keys(element).find((name) => name.startsWith('__reactProps$')) ?? ''
  return Reflect.get(element, propsKey)
}
