import type { Schema } from '../../model/schema.ts'
import { andThen } from '../../runtime/awaitable.ts'
import type { Library } from '../library.ts'
import { type StandardIssue, standard } from '../standard/library.ts'
import { type Ast, effectModel } from './model.ts'

/** Effect 4. Effect 3 has other nodes, so it counts as any other Standard Schema. */
export const effect: Library<Schema & { ast: Ast }, StandardIssue> = {
  owns: (schema) => schema['~standard'].vendor === 'effect' && 'ast' in schema,
  model: (schema) => ('~effect/Schema' in schema.ast ? effectModel(schema.ast) : standard.model(schema)),
  run: (schema, value) =>
    andThen(schema['~standard'].validate(value), (result) => {
      const issue = result.issues?.[0]
      // Effect gives what an author's check threw as an issue without a path, with the stack in its message.
      if (issue && !issue.path) throw new Error(issue.message)
      return result
    }),
  explain(issue, value) {
    // Effect 3 always names the input, and Effect 4 does with `reportInput`.
    const message = issue.message.replace(/, (actual|got) .*/s, '')
    const finding = standard.explain({ ...issue, message }, value)
    return message.startsWith('Expected ') ? { ...finding, rule: { ...finding.rule, message } } : finding
  },
  isUnbounded: true,
}
