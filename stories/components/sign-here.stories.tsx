import type { Meta, StoryObj } from '@storybook/react-vite'
import { Lease } from '../examples/places.js'
import places from '../examples/places.tsx?raw'
import { example } from '../frame/parameters.js'

/**
 * Inside a `Signer`, a person adopts a signature and initials once, and then signs each `SignHere` with one press.
 * Each place takes the props of `SignaturePad`, and fills the box that it is given.
 */
const meta: Meta = { title: 'Components/SignHere', tags: ['autodocs'] }
export default meta

/** Press a yellow tab to begin. `npm run example:lease` lays these over a real PDF. */
export const ManyPlaces: StoryObj = { name: 'Many places', ...example(Lease, places) }
