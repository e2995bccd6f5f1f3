// npm runs this when it installs the repository from a git URL, and the command has to be built.
// It is JavaScript because a global install runs it without the development dependencies.
import {execSync} from 'node:child_process'

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  execSync('npx --yes pnpm@12 build --filter=@redata/cli --only', {
    stdio: 'inherit',
    // `CI` lets pnpm replace npm's node_modules without asking.
    env: {...process.env, CI: 'true', npm_config_global: 'false', TURBO_TELEMETRY_DISABLED: '1'}
  })
}
