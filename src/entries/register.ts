import { installHooks } from '../node/register.ts'

installHooks()
