import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material'
import { SignatureDialog } from 'paraph'
import { useState, type ReactElement } from 'react'

export function Delivery(): ReactElement {
  const [isOpen, setOpen] = useState(false)
  const [value, setValue] = useState('')
  return (
    <>
      <Button variant="contained" onClick={() => setOpen(true)}>
        Confirm the delivery
      </Button>
      <Dialog open={isOpen} onClose={() => setOpen(false)} fullWidth maxWidth="xs">
        <DialogTitle>Two parcels received</DialogTitle>
        <DialogContent sx={{ typography: 'body1' }}>
          <SignatureDialog label="Recipient's signature" value={value} onChange={setValue} />
        </DialogContent>
        <DialogActions>
          <Button disabled={!value} onClick={() => setOpen(false)}>
            Confirm
          </Button>
        </DialogActions>
      </Dialog>
    </>
  )
}
