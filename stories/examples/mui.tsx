import { Box, Button, FormHelperText, FormLabel, OutlinedInput, Stack, styled, Typography } from '@mui/material'
import * as Signature from 'paraph/parts'
import { forwardRef, type ComponentProps, type ReactElement } from 'react'

const Canvas = styled(Signature.Canvas)(({ theme }) => ({
  width: '100%',
  height: 192,
  borderRadius: theme.shape.borderRadius,
  outline: `1px solid ${theme.palette.text.disabled}`,
  '&:focus-visible': { outline: `2px solid ${theme.palette.primary.main}` },
  '&[data-invalid]': { outlineColor: theme.palette.error.main },
}))

// OutlinedInput would give the ref and the ARIA attributes
// to its wrapper.
const NameInput = forwardRef<HTMLInputElement, ComponentProps<'input'>>(({ value, disabled, ...props }, ref) => (
  <OutlinedInput fullWidth value={value} disabled={disabled} inputRef={ref} inputProps={props} />
))

const toggle = { minHeight: 44, '&[aria-pressed=true]': { bgcolor: 'primary.main', color: 'primary.contrastText' } }

export function MuiSignature(props: Signature.RootProps): ReactElement {
  return (
    <Signature.Root {...props} asChild>
      <Stack useFlexGap spacing={1}>
        <Signature.Label asChild>
          <FormLabel>Signature</FormLabel>
        </Signature.Label>
        <Box sx={{ position: 'relative', display: 'grid', placeItems: 'center' }}>
          <Canvas />
          <Signature.Hint asChild>
            <Typography color="textSecondary" sx={{ position: 'absolute', pointerEvents: 'none' }} />
          </Signature.Hint>
        </Box>
        <Box sx={{ display: 'flex', justifyContent: 'space-between' }}>
          <Signature.Methods button={<Button sx={toggle} />} />
          <Signature.Clear asChild>
            <Button />
          </Signature.Clear>
        </Box>
        <Signature.Panel nameInput={<NameInput />} />
        <Signature.Error asChild>
          <FormHelperText error />
        </Signature.Error>
      </Stack>
    </Signature.Root>
  )
}
