import type { Server } from 'socket.io'

/** The least that carries a signing: the relay's messages between the same rooms, with no check of any kind. */
export function attachBareRelay(io: Server): void {
  const namespace = io.of('/paraph')
  namespace.on('connection', (socket) => {
    socket.on('join', ({ role, token = socket.id }, answer) => {
      const [desktops, signer] = [`desktop:${token}`, `signer:${token}`]
      const seat = socket.id
      void socket.join(`${role}:${token}`)
      socket.on('snapshot', (snapshot) => socket.to(desktops).emit('snapshot', { ...snapshot, seat }))
      socket.on('samples', (batch) => socket.to(desktops).emit('samples', batch))
      socket.on('close', (closing) => {
        namespace.to(desktops).emit('closed', closing)
        namespace.to(signer).emit('closed', { reason: closing.reason, seat: closing.seat })
      })
      if (role === 'signer') socket.on('disconnect', () => socket.to(desktops).emit('left'))
      answer(role === 'signer' ? { seat } : { signing: { token } })
    })
  })
}
