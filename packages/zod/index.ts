export { signatureSchema, type SignatureSchemaMessages, type SignatureSchemaOptions } from './schema.js'
