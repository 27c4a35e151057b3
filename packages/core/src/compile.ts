export { compile } from './compile/compile.ts'
