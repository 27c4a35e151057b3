export * from '../schema/json-schema.ts'
