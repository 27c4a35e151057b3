import { declaredPart } from '../../model/declared-part.ts'
import type { Schema } from '../../model/schema.ts'
import { andThen } from '../../runtime/awaitable.ts'
import { MANY_VALUES } from '../effort.ts'
import type { Library } from '../library.ts'
import { type StandardIssue, standard } from '../standard/library.ts'
import { effectModel, isPlainData } from './model.ts'
import { type EffectSchema, probeOf } from './probe.ts'

/** Effect 4. Effect 3 has other nodes, so it counts as any other Standard Schema. */
export const effect: Library<Schema & EffectSchema, StandardIssue> = {
  owns: (schema) => schema['~standard'].vendor === 'effect' && 'ast' in schema,
  model: (schema) => ('~effect/Schema' in schema.ast ? effectModel(schema.ast) : standard.model(schema)),
  run: (schema, value) =>
    andThen(schema['~standard'].validate(value), (result) => {
      const issue = result.issues?.[0]
      // Effect gives what an author's check threw as an issue without a path, with the stack in its message.
      if (issue && !issue.path) throw new Error(issue.message)
      return result
    }),
  runPastRules(schema, data) {
    const part = isPlainData(schema.ast) ? declaredPart(effectModel(schema.ast), data) : undefined
    return part && andThen(effect.run(schema, data, 0, 0), ({ issues }) => ({ ...part, issues }))
  },
  explain(issue, value) {
    // Effect 3 always names the input, and Effect 4 does with `reportInput`.
    const message = issue.message.replace(/, (actual|got) .*/s, '')
    const finding = standard.explain({ ...issue, message }, value)
    return message.startsWith('Expected ') ? { ...finding, rule: { ...finding.rule, message } } : finding
  },
  needsPrecheck: (_schema, size) => size > MANY_VALUES,
  probe: (schema) => ('rebuild' in schema ? probeOf(schema) : () => undefined),
  revisits: true,
}
