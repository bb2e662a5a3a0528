import { installHooks } from '../node/register/install.ts'

installHooks()
