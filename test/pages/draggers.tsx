import { DragDropContext, Draggable as ListItem, Droppable } from '@hello-pangea/dnd'
import { SignaturePad, useSignature } from 'paraph'
import { useRef, useState } from 'react'
import Draggable from 'react-draggable'
import { SigningSteps } from 'recipe:carousel'
import { SigningDrawer } from 'recipe:drawer'
import { IonicSheet } from './ionic-sheet.js'

const heard = (window.heard = new Set())
const handlers = Object.fromEntries(
  ['onPointerDown', 'onPointerMove', 'onPointerUp', 'onTouchStart'].map((name) => [
    name,
    // A hover is no part of a stroke.
    (event) => (event.type !== 'pointermove' || event.buttons) && heard.add(`${name} ${event.currentTarget.localName}`),
  ]),
)

/** Gives a host the props of a pad that a test can lock, with `lock()`, and whose handlers fill `heard`. */
const scene = (Host) =>
  function Scene(props) {
    const [readOnly, setReadOnly] = useState(props.readOnly)
    window.lock = () => setReadOnly(true)
    return <Host name="signature" readOnly={readOnly} {...handlers} />
  }

const Card = (props) => (
  <>
    <h2>Delivery</h2>
    <SignaturePad {...props} />
  </>
)

function Movable({ children }) {
  const node = useRef(null)
  return (
    <Draggable nodeRef={node}>
      <div ref={node}>{children}</div>
    </Draggable>
  )
}

export const Vaul = scene(SigningDrawer)

export const Swiper = scene(SigningSteps)

export const Ionic = scene((props) => (
  <IonicSheet>
    <div>
      <Card {...props} />
    </div>
  </IonicSheet>
))

export const ReactDraggable = scene((props) => (
  <Movable>
    <Card {...props} />
  </Movable>
))

export const Pangea = scene((props) => (
  <DragDropContext onDragEnd={() => {}}>
    <Droppable droppableId="list">
      {(list) => (
        <div ref={list.innerRef} {...list.droppableProps}>
          <ListItem draggableId="card" index={0}>
            {(item) => (
              <div ref={item.innerRef} {...item.draggableProps} {...item.dragHandleProps}>
                <Card {...props} />
              </div>
            )}
          </ListItem>
          {list.placeholder}
        </div>
      )}
    </Droppable>
  </DragDropContext>
))

// The browser drags a picture of the element, which a page cannot see. This one steps aside instead.
function stepAside(event) {
  event.preventDefault()
  event.currentTarget.style.translate = '0 100px'
}

export const Native = scene((props) => (
  <div draggable onDragStart={stepAside}>
    <Card {...props} />
  </div>
))

export function OwnCanvas() {
  const { canvasProps, value } = useSignature()
  return (
    <Movable>
      <canvas {...canvasProps} {...handlers} style={{ width: 360, height: 200 }} />
      <input type="hidden" name="signature" value={value} />
    </Movable>
  )
}
