// The entry point of `pnpm start`, which listens on loopback. worker.ts is the one that is deployed.
import { usersWorker } from './users-worker.ts'

export default usersWorker({ mayRunOpen: true })
