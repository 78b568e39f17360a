import { SignaturePad } from 'paraph'
import { Lease } from 'recipe:back'
import { save } from './backend.js'

export const NoDraft = () => (
  <form>
    <input name="place" aria-label="Place" />
    <SignaturePad name="signature" />
    <a href="/terms">Terms</a>
  </form>
)

export const WithDraft = () => <Lease save={save} />
