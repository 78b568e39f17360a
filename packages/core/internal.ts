// What the other entry points share with the core. It is not in the package's exports, so it is no promise to apps.
export { checkImageSize, resolve } from './codec/decode.js'
