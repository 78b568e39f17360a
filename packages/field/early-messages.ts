/** The English that a lazy field needs before its engine has come. */
export const EARLY_ENGLISH = {
  pad: 'Signature pad',
  hint: 'Sign here',
  required: 'Please add your signature.',
  notLoaded: 'The signature pad could not be loaded. Trying again…',
}
