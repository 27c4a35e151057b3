// The entry point that wrangler deploys. No variable or secret can make it run open.
import { usersWorker } from './users-worker.ts'

export default usersWorker()
