import type { ResumableMethod } from 'paraph/parts/internal'
import type { ConnectionOptions } from '../connection.js'

/** The options of `phone`. */
export interface PhoneOptions extends ConnectionOptions {
  /** The address of the app's page for the phone. Put the token in its fragment. */
  link(token: string): string
  /**
   * The name in `sessionStorage` that a reload resumes the signing by, or `false` for none. By default the field's
   * place on the page names it, which serves only a field that is there as the page loads.
   */
  persist?: string | false | undefined
}

/** The options travel with the method, so that the panel is the same component however often `phone` is called. */
export interface PhoneMethod extends ResumableMethod {
  options: PhoneOptions
}
