import { fail } from 'paraph/core/internal'
import { declareProps, useCommitEffect } from 'paraph/hooks/internal'
import {
  Children,
  cloneElement,
  createElement,
  isValidElement,
  useMemo,
  version,
  type ComponentPropsWithoutRef,
  type ElementType,
  type ForwardRefExoticComponent,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
  type RefObject,
  type SyntheticEvent,
} from 'react'

/** The props of a part that renders a `Tag`. */
export type PartProps<Tag extends ElementType> = ComponentPropsWithoutRef<Tag> & {
  /** Renders the one child in place of the part's own element, with the part's props merged in. */
  asChild?: boolean | undefined
}

export type Part<Props, Target> = ForwardRefExoticComponent<Props & RefAttributes<Target>>

type Props = Record<string, unknown>
type AnyRef = Ref<never> | Ref<unknown> | undefined
type Handler = (event: SyntheticEvent) => void

/** The app's props over the part's own. Both handlers run, the app's first, unless that one prevents the default. */
export function mergeProps(own: object, given: object): Props {
  const merged: Props = { ...own }
  for (const [name, theirs] of Object.entries(given)) {
    const ours = merged[name]
    if (theirs === undefined) continue
    merged[name] = theirs
    if (!ours) continue
    if (/^on[A-Z]/.test(name) && theirs) {
      merged[name] = (event: SyntheticEvent): void => {
        const [first, second] = [theirs, ours] as Handler[]
        const wasPrevented = event.defaultPrevented
        first(event)
        if (wasPrevented || !event.defaultPrevented) second(event)
      }
    } else if (name === 'className' || name === 'aria-describedby') merged[name] = `${ours} ${theirs}`
    else if (name === 'style') merged[name] = { ...ours, ...theirs }
    else if (name === 'disabled') merged[name] = ours
  }
  return merged
}

function onlyChild(children: ReactNode): ReactElement<Props> {
  // This also opens the lazy reference that a server component may pass.
  const [child, ...others] = Children.toArray(children)
  if (isValidElement<Props>(child) && !others.length) return child
  return fail('invalid', 'A part with asChild needs exactly one element as its child.')
}

const refOf = (child: ReactElement<Props>): unknown =>
  version.startsWith('18') ? (child as { ref?: unknown }).ref : child.props.ref

/** One ref that sets all of these. A ref that returns a clean-up, as React 19 allows, gets that called instead. */
function joinRefs(refs: Ref<unknown>[]): (element: unknown) => void {
  const cleanUps: unknown[] = []
  return (element) =>
    refs.forEach((ref, index) => {
      const cleanUp = cleanUps[index]
      if (!element && typeof cleanUp === 'function') cleanUp()
      else if (typeof ref === 'function') cleanUps[index] = ref(element)
      else if (ref) ref.current = element
    })
}

/** One stable ref for up to three. */
export function useJoinedRefs(one: AnyRef, two?: AnyRef, three?: AnyRef): (element: unknown) => void {
  return useMemo(() => joinRefs([one, two, three] as Ref<unknown>[]), [one, two, three])
}

/** How a part is rendered. */
export interface Rendering {
  tag: string
  /** The part's own props, and the app's. */
  own: object
  given: { asChild?: boolean | undefined; children?: ReactNode }
  /** The app's ref, and the part's own. */
  refs: [AnyRef, AnyRef?]
  /** What goes inside, given what the app put there. */
  content?: (children: ReactNode) => ReactNode
}

/** A part's element, or with `asChild` the app's. */
export function usePart({ tag, own, given, refs, content = (children) => children }: Rendering): ReactElement {
  const { asChild, children, ...rest } = given
  const child = asChild ? onlyChild(children) : undefined
  const ref = useJoinedRefs(refs[0], refs[1], child && (refOf(child) as AnyRef))
  const props = mergeProps(own, rest)
  if (!child) return createElement(tag, { ...props, ref }, content(children))
  return cloneElement(child, { ...mergeProps(props, child.props), ref }, content(child.props.children as ReactNode))
}

/** Lets the pad call an element's handlers for the events that it keeps from React. */
export function useDeclaredProps(ref: RefObject<Element | null>, { type, props }: ReactElement): void {
  useCommitEffect(() => {
    // A component may add handlers of its own, which only React knows of.
    if (ref.current && typeof type === 'string') declareProps(ref.current, props as object)
  })
}
