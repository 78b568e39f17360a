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

const declared = /* @__PURE__ */ new WeakMap<Element, object>()
let reactPropsKey = ''

/** A part says what props it gave its element. */
export function declareProps(element: Element, props: object): void {
  declared.set(element, props)
}

/** For an element that the app renders: the hook's canvas, or what a component given to `asChild` makes. */
function propsKeptByReact(element: Element): object | undefined {
  if (!(reactPropsKey in element))
    reactPropsKey = Object.keys(element).find((name) => name.startsWith('__reactProps$')) ?? ''
  return Reflect.get(element, reactPropsKey)
}

/** Calls the handler that an element has for an event, if it has one. */
export function callOwnHandler(element: Element, event: Event): void {
  callHandler(declared.get(element) ?? propsKeptByReact(element), element, event)
}
