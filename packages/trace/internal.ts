// What a pad loads when a name is about to be typed. It is not in the package's exports.
export { hasLetters, outlineName, warmUp } from './typed-name.js'
