// A file of its own, so that a bundler leaves the rest of `paraph` out of what is fetched.
export { SignaturePad as default } from 'paraph'
