import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material'
import { SignatureDialog } from 'paraph'
import type { SignatureLocale } from 'paraph/locales'
import { useState, type FormEvent, type ReactElement } from 'react'

interface Props {
  messages: SignatureLocale
  send(values: object): void
}

export function Delivery({ messages, send }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false)

  function confirm(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    send(Object.fromEntries(new FormData(event.currentTarget)))
    setOpen(false)
  }

  return (
    <>
      <Button variant="contained" onClick={() => setOpen(true)}>
        Confirm the delivery
      </Button>
      <Dialog open={isOpen} onClose={() => setOpen(false)} fullWidth maxWidth="xs">
        <form onSubmit={confirm}>
          <DialogTitle>Two parcels received</DialogTitle>
          <DialogContent sx={{ typography: 'body1' }}>
            <SignatureDialog name="signature" label={messages.signature} messages={messages} required />
          </DialogContent>
          <DialogActions>
            <Button type="submit">Confirm</Button>
          </DialogActions>
        </form>
      </Dialog>
    </>
  )
}
