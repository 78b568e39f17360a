export { inspectSignature, type InspectOptions } from './inspect.js'
export { createReceipt, verifyReceipt, type Receipt, type ReceiptContent, type Signing } from './receipt.js'
export { toImage, type ImageOptions } from './to-image.js'
