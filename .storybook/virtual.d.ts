declare module 'virtual:props' {
  const tables: import('./props.ts').PropTables
  export default tables
}
