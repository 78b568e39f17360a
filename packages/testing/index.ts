export { sampleSignature } from './sample.js'
export { sign } from './sign.js'
