/** Posts a form's data or a form library's values, and rejects if the server refuses them. */
export async function save(data) {
  const response = await fetch('/', { method: 'POST', body: new URLSearchParams(data) })
  if (!response.ok) throw new Error(response.statusText)
}
