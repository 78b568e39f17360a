// The package ships no types, and ours stands in for it.
declare module 'react-signature-canvas' {
  export { default } from 'paraph/compat/react-signature-canvas'
}
